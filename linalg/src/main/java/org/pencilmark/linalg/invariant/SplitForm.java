package org.pencilmark.linalg.invariant;

import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.invariant.InvariantPair;
import org.pencilmark.api.invariant.ScalarFunction;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.LinearSolver;
import org.pencilmark.linalg.MatrixSpan;
import org.pencilmark.linalg.Vectors;

/**
 * The matrix function T(z) = sum of f_i(z) A_i. Errors are measured against its weight, the sum of nu_i |f_i(z)|, where
 * nu_i is a bound on the norm of A_i. Sparse matrices stay sparse.
 */
public final class SplitForm {
    private static final int NUDGES = 8;

    private final List<Matrix> matrices;
    private final List<ScalarFunction> functions;
    private final MatrixSpan span;
    private final double[] norms;

    /** T(z), factored. */
    public record Factored(Complex z, LinearSolver solver) {}

    /** Estimates of the smallest singular value of T(z), with its right and left vectors. */
    private record Weakest(double value, Matrix right, Matrix left) {}

    private SplitForm(List<Matrix> matrices, List<ScalarFunction> functions, double @Nullable [] norms) {
        this.matrices = matrices;
        this.functions = functions;
        span = new MatrixSpan(matrices);
        this.norms = norms == null ? span.norms() : norms;
    }

    /** The problem's T, divided by a power of two so that no entry is far above 1. */
    public static SplitForm of(InvariantPair problem) {
        int exponent =
                problem.matrices().stream().mapToInt(Tall::exponent).max().orElseThrow();
        return new SplitForm(
                problem.matrices().stream().map(a -> a.scalb(-exponent)).toList(), problem.functions(), null);
    }

    /** The polynomial with these coefficients, from that of z^0 up. */
    public static SplitForm polynomial(List<Matrix> coefficients) {
        return new SplitForm(coefficients, ScalarFunction.monomials(coefficients.size() - 1), null);
    }

    /** A polynomial whose coefficients are sums, each weighed by the norms of its terms. */
    static SplitForm polynomial(List<Matrix> coefficients, double[] norms) {
        return new SplitForm(coefficients, ScalarFunction.monomials(coefficients.size() - 1), norms);
    }

    public int order() {
        return matrices.get(0).rows();
    }

    public List<Matrix> matrices() {
        return matrices;
    }

    public List<ScalarFunction> functions() {
        return functions;
    }

    /** nu_i. */
    public double norm(int i) {
        return norms[i];
    }

    /** The distinct poles. */
    public List<Complex> poles() {
        return functions.stream()
                .flatMap(f -> Stream.ofNullable(f.pole()))
                .map(pole -> pole.plus(Complex.ZERO)) // so that -0.0 and 0.0 are one pole
                .distinct()
                .toList();
    }

    public MatrixSpan.Combination at(Complex z) {
        return combination(f -> f.at(z));
    }

    /** T'(z). */
    public MatrixSpan.Combination slopeAt(Complex z) {
        return combination(f -> f.slopeAt(z));
    }

    /** The sum of the A_i, with a coefficient made from each f_i. */
    public MatrixSpan.Combination combination(Function<ScalarFunction, Complex> coefficient) {
        return span.combination(functions.stream().map(coefficient).toList());
    }

    /** X f_i(Lambda), for each i. */
    public List<Matrix> images(Pair pair) {
        return functions.stream()
                .map(f -> product(pair.x(), MatrixFunction.of(f).at(pair.lambda())))
                .toList();
    }

    /** The sum of A_i Y_i. */
    public Matrix applyTo(List<Matrix> images) {
        return IntStream.range(0, images.size())
                .mapToObj(i -> product(matrices.get(i), images.get(i)))
                .reduce(Matrix::plus)
                .orElseThrow();
    }

    /** The sum of nu_i |Y_i|. */
    public double weight(List<Matrix> images) {
        return Vectors.dot(norms, images.stream().mapToDouble(Tall::norm).toArray());
    }

    public double weight(Complex z) {
        return weigh(f -> f.at(z));
    }

    /** The sum of nu_i |g_i|, with a number g_i made from each f_i. */
    public double weigh(Function<ScalarFunction, Complex> value) {
        return Vectors.dot(
                norms,
                Vectors.of(norms.length, i -> value.apply(functions.get(i)).abs()));
    }

    /** About how far z must move for T to change by its own weight; 0 if that cannot be told. */
    public double reach(Complex z) {
        double weight = weight(z);
        double reach = weight / weigh(f -> f.slopeAt(z));
        for (int i = 0; i < norms.length; i++) {
            ScalarFunction f = functions.get(i);
            if (f.isMonomial() && f.power() > 1 && norms[i] > 0) {
                reach = Math.min(reach, Math.pow(weight / norms[i], 1.0 / f.power()));
            }
        }
        return Double.isFinite(reach) ? reach : 0;
    }

    /**
     * The residual that rounding z alone can cause in T(z) x. It matters near a pole, and where every term vanishes at
     * 0, so that no number near 0 has a small relative residual.
     *
     * @param scale the size of the problem's other eigenvalues, which says what is near 0
     */
    public double slack(Complex z, Matrix x, double scale) {
        double size = weight(Complex.ZERO) == 0 ? Math.max(scale, z.abs()) : z.abs();
        return 8 * EPS * size * Tall.norm(slopeAt(z).times(x));
    }

    /** Factors T at z, or if it is exactly singular there, a little to the right. */
    public Factored factorNear(Complex z) {
        Complex point = z;
        for (int k = 0; k <= NUDGES; k++) {
            LinearSolver solver = at(point).factor();
            if (!solver.isSingular()) {
                return new Factored(point, solver);
            }
            double scale = z.abs() + reach(z);
            point = z.plus(Complex.of(Math.scalb(EPS, 6 * k + 2) * (scale == 0 ? 1 : scale)));
        }
        throw new BreakdownException("the problem is singular at and near " + z);
    }

    /** An estimate from above of the least relative change of the A_i that makes z an eigenvalue. */
    public double backwardError(Complex z) {
        LinearSolver solver = at(z).factor();
        return solver.isSingular() ? 0 : weakest(solver).value / weight(z);
    }

    /** How far a simple eigenvalue moves for each unit of backward error, to first order. */
    public double condition(Complex z) {
        Weakest vectors = weakest(factorNear(z).solver());
        return weight(z)
                / Tall.dot(vectors.left, slopeAt(z).times(vectors.right)).abs();
    }

    private Weakest weakest(LinearSolver solver) {
        Matrix left = Tall.unit(solver.solveAdjoint(Tall.unit(solver.solve(Tall.random(order(), 1, 1)))));
        Matrix right = solver.solve(left);
        return new Weakest(1 / Tall.norm(right), Tall.unit(right), left);
    }
}
