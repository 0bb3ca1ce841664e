package org.pencilmark.reference.polynomial;

import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.List;
import java.util.Locale;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.polynomial.BlockInterpolation;
import org.pencilmark.api.polynomial.Side;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Scales;
import org.pencilmark.linalg.polynomial.MatrixPolynomial;
import org.pencilmark.reference.ReferenceSolver;

/** Block interpolation: solves C V = Y, where V is the Vandermonde matrix of the nodes, scaled to norms of about 1. */
public final class Interpolator extends ReferenceSolver<BlockInterpolation, BlockInterpolation.Solution> {
    private final Method method;

    /** The basis in which the polynomial is built. */
    public enum Method {
        /** Monomials, by pivoted LU. This is backward stable. O((n d)^3). */
        VANDERMONDE,
        /** The fundamental polynomials, whose coefficients are the block rows of V^-1. O((n d)^3). */
        LAGRANGE,
        /** Polynomials that vanish at the earlier nodes. O(d^2 n^3). */
        NEWTON
    }

    public Interpolator(Method method) {
        super(
                BlockInterpolation.KIND,
                "block-" + method.name().toLowerCase(Locale.ROOT),
                "all",
                method == Method.NEWTON ? "nested-regular" : "all");
        this.method = method;
    }

    @Override
    protected Answer<BlockInterpolation.Solution> attempt(BlockInterpolation problem) {
        Side side = problem.side();
        int exponent = Scales.exponentOrZero(Matrices.sideBySide(problem.nodes()));
        List<Matrix> nodes = side.onTheRight(problem.nodes()).stream()
                .map(x -> x.toDense().scalb(-exponent))
                .toList();
        List<Matrix> values = side.onTheRight(problem.values());
        Matrix v = MatrixPolynomial.vandermonde(nodes);
        Matrix y = Matrices.sideBySide(values).toDense();
        Lu lu = Lu.of(v);
        if (lu.reciprocalCondition() < EPS) {
            return Answer.noSolution();
        }
        Matrix c =
                switch (method) {
                    case VANDERMONDE -> lu.solveFromRight(y);
                    case LAGRANGE -> product(y, lu.solveFromRight(Matrices.identity(v.rows())));
                    case NEWTON -> newton(nodes, values);
                };
        double allowed = problem.tolerance() / 10 * (Norms.frobenius(c) * Norms.frobenius(v) + Norms.frobenius(y));
        MatrixPolynomial scaled = MatrixPolynomial.ofBlockRow(c);
        List<Matrix> coefficients = MatrixPolynomial.of(
                        scaled.degree(), k -> scaled.coefficient(k).scalb(-k * exponent))
                .coefficients();
        return Norms.frobenius(product(c, v).minus(y)) <= allowed
                        && coefficients.stream().allMatch(Matrix::isFinite)
                ? Answer.solved(new BlockInterpolation.Solution(side.onTheRight(coefficients)))
                : Answer.gaveUp("its residual misses the tolerance");
    }

    /** For each node, with N vanishing at the earlier ones and W = N(X): C += (Y - C(X)) W^-1 N, and N gains a factor. */
    private static Matrix newton(List<Matrix> nodes, List<Matrix> values) {
        int n = nodes.get(0).rows();
        int degree = nodes.size() - 1;
        List<Matrix> factors = Conversions.factorsOfRightSolvents(nodes);
        Matrix c = Matrices.zeros(n, n * nodes.size());
        for (int i = 0; i <= degree; i++) {
            MatrixPolynomial basis = MatrixPolynomial.ofFactors(Matrices.identity(n), factors.subList(0, i));
            Matrix miss = values.get(i).minus(MatrixPolynomial.ofBlockRow(c).at(nodes.get(i)));
            Matrix weight = Lu.of(basis.at(nodes.get(i))).solveFromRight(miss);
            c = c.plus(product(
                    weight,
                    Matrices.sideBySide(
                            MatrixPolynomial.of(degree, basis::coefficient).coefficients())));
        }
        return c;
    }
}
