package org.pencilmark.reference.polynomial;

import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.polynomial.Side;
import org.pencilmark.api.polynomial.SpectralFactors;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.polynomial.MatrixPolynomial;

/**
 * The block quotient-difference algorithm, which finds all factors at once: on the right in dominant order, and on the
 * left in minimal order.
 *
 * <p>Convergence is linear, at the ratio across the narrowest gap, and O(d n^3) a sweep. It cannot start from a singular
 * inner coefficient, and never corrects its own rounding errors.
 */
public final class QuotientDifference extends FactorSolver {
    private static final double SPENT = 1e-17;

    private final Options options;

    /** The parameters of the method. */
    public record Options(Side side, int maxSweeps) {
        public Options(Side side) {
            this(side, 5000);
        }
    }

    public QuotientDifference(Side side) {
        this(new Options(side));
    }

    public QuotientDifference(Options options) {
        super(
                options.side == Side.RIGHT ? "qd-right" : "qd-left",
                options.side == Side.RIGHT ? "order-any | order-dominant" : "order-any | order-minimal",
                "separated");
        this.options = options;
    }

    /** The left table is the transpose of the transposed polynomial's right table. */
    @Override
    Answer<List<Matrix>> find(Equation equation, SpectralFactors problem) {
        MatrixPolynomial p = new MatrixPolynomial(
                options.side.onTheRight(equation.balanced().scaled().monic().coefficients()));
        int d = p.degree();
        Matrix[] q = new Matrix[d];
        Matrix[] e = new Matrix[d + 1];
        Arrays.fill(q, p.coefficient(-1));
        Arrays.fill(e, p.coefficient(-1));
        q[0] = p.coefficient(d - 1).negate();
        for (int i = 1; i < d; i++) {
            Lu inner = Lu.of(p.coefficient(d - i));
            if (inner.reciprocalCondition() < p.order() * EPS) {
                return Answer.unsupported("coefficient " + (d - i) + " is singular");
            }
            e[i] = inner.solveFromRight(p.coefficient(d - i - 1));
        }
        for (int sweep = 1; sweep <= options.maxSweeps; sweep++) {
            for (int i = 0; i < d; i++) {
                q[i] = q[i].plus(e[i + 1]).minus(e[i]);
            }
            List<Matrix> factors = factors(q, equation);
            if (multipliesOut(equation, factors)) {
                return Answer.solved(factors).after(sweep);
            }
            for (int i = 1; i < d; i++) {
                e[i] = Lu.of(q[i - 1]).solveFromRight(product(q[i], e[i]));
            }
            if (IntStream.range(1, d).allMatch(i -> e[i].maxAbs() <= SPENT * q[i].maxAbs())) {
                return Answer.gaveUp("has converged to within its rounding errors, which exceed the tolerance");
            }
        }
        return Answer.gaveUp("has not converged in " + options.maxSweeps + " sweeps");
    }

    private List<Matrix> factors(Matrix[] q, Equation equation) {
        return IntStream.range(0, q.length)
                .mapToObj(i -> options.side == Side.RIGHT ? q[i] : q[q.length - 1 - i].transpose())
                .map(equation.balanced()::unscale)
                .toList();
    }
}
