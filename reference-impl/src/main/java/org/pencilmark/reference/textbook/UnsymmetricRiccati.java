package org.pencilmark.reference.textbook;

import static org.pencilmark.linalg.Blas.product;

import java.util.Arrays;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.textbook.MatrixFunction;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.textbook.Truncation;

/** The equation C + X A + D X - X B X = 0, for an m x n matrix X. It has many solutions. */
public record UnsymmetricRiccati(Matrix a, Matrix b, Matrix c, Matrix d) {
    private static final double TOLERANCE = 1e-12;

    public Matrix residual(Matrix x) {
        return c.plus(product(x, a)).plus(product(d, x)).minus(product(x, b, x));
    }

    /**
     * The solution for which A - B X is stable: [I; X] spans the null space of I plus the sign of [A -B; -C -D]. It
     * gives up unless exactly n eigenvalues of that matrix are stable.
     */
    public Answer<Matrix> bySign() {
        int n = a.rows();
        int order = n + d.rows();
        MatrixFunction problem =
                new MatrixFunction(Matrices.blocks(a, b.negate(), c.negate(), d.negate()), MatrixFunction.Name.SIGN);
        Answer<MatrixFunction.Solution> sign = new MatrixFunctions(MatrixFunctions.Method.SIGN_NEWTON_SCALED)
                .solve(problem.withTolerance(100 * TOLERANCE));
        if (!sign.isSolved()) {
            return Answer.gaveUp("no sign: " + sign.message());
        }
        Matrix w = sign.orElseThrow().f().plus(Matrices.identity(order));
        long stable = order - Math.round(Arrays.stream(w.diagonal().re()).sum() / 2);
        if (stable != n) {
            return Answer.gaveUp(stable + " eigenvalues are stable, not " + n);
        }
        Truncation second = Truncation.of(w.columns(n, order));
        return second.rank() < d.rows()
                ? Answer.gaveUp("the stable subspace is not the span of any [I; X]")
                : Answer.solved(second.solve(w.columns(0, n).negate()));
    }

    /** Whichever solution Broyden's method reaches from a start, with B = I / 100. */
    public Answer<Matrix> byBroyden(Matrix start) {
        return BroydenStep.BUDGET.iterate(
                start,
                new BroydenStep(this::residual, c.rows() * c.cols(), 0.01),
                x -> ResidualBound.share(
                                Norms.frobenius(residual(x)), Norms.frobenius(c) + Norms.frobenius(product(x, a)))
                        / TOLERANCE);
    }
}
