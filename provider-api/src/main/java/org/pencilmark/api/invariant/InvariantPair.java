package org.pencilmark.api.invariant;

import java.util.List;
import java.util.function.UnaryOperator;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Default;
import org.pencilmark.api.Key;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Problem;
import org.pencilmark.api.Require;

/**
 * Find the eigenvalues of T(z) = sum of f_i(z) A_i that are nearest to a target, as a pair (X, Lambda) with sum of A_i
 * X f_i(Lambda) = 0.
 *
 * @param count how many eigenvalues, with their algebraic multiplicities; it may exceed n
 * @param tolerance the largest residual allowed, relative to the norms of its terms
 */
public record InvariantPair(
        List<Matrix> matrices,
        List<ScalarFunction> functions,
        Complex target,
        int count,
        @Default("1e-12") double tolerance)
        implements Problem {

    public static final Kind<InvariantPair, Solution> KIND = Kind.builder(
                    "invariant-pair",
                    "Find the eigenvalues of T(z) = sum f_i(z) A_i nearest to a target, as an invariant pair.",
                    InvariantPair.class,
                    Solution.class)
            .sizeLimit(Sizes.ORDER)
            .tag(
                    "sparse",
                    "the matrices are given in sparse form",
                    p -> p.matrices.stream().allMatch(Matrix::isSparse))
            .tag("polynomial", "no function has a rate or a pole", InvariantPair::isPolynomial)
            .tag(
                    "small",
                    "n times the highest power, or n, is at most 500",
                    p -> p.size() * Math.max(1, p.degree()) <= 500)
            .tag("singular-leading", "the coefficient of the highest power is singular")
            .tag("index-one", "X has full column rank")
            .tag("separated", "the last wanted eigenvalue is at most 0.8 times as far as the next")
            .tag("weakly-nonlinear", "T(target)^-1 T is within 0.05 of its tangent at each wanted eigenvalue")
            .tag("multiple", "a wanted eigenvalue is multiple")
            .tag("badly-scaled", "the entries differ from 1 by many orders of magnitude")
            .build();

    public InvariantPair {
        matrices = List.copyOf(matrices);
        functions = List.copyOf(functions);
        int n = matrices.isEmpty() ? 0 : matrices.get(0).rows();
        Sizes.requireList("matrices", matrices, n);
        Require.that(
                functions.size() == matrices.size(),
                "there are " + matrices.size() + " matrices, but " + functions.size() + " functions");
        Require.that(target.isFinite(), "target must be finite, but is " + target);
        for (int i = 0; i < functions.size(); i++) {
            Complex pole = functions.get(i).pole();
            Require.that(pole == null || !pole.minus(target).isZero(), "target is the pole of functions[" + i + "]");
        }
        Require.within("count", count, 1, Math.min(Sizes.COUNT, Sizes.ENTRIES / n));
        int most = n * degreeOf(functions);
        Require.that(
                count <= most || !functions.stream().allMatch(ScalarFunction::isMonomial),
                "count is " + count + ", but this polynomial has at most " + most + " eigenvalues");
        Require.tolerance(tolerance);
    }

    /** A problem with the default tolerance. */
    public InvariantPair(List<Matrix> matrices, List<ScalarFunction> functions, Complex target, int count) {
        this(matrices, functions, target, count, 1e-12);
    }

    /** This problem with each matrix changed. */
    public InvariantPair map(UnaryOperator<Matrix> change) {
        return new InvariantPair(matrices.stream().map(change).toList(), functions, target, count, tolerance);
    }

    /** The same T, with another target and count. */
    public InvariantPair withWanted(Complex otherTarget, int otherCount) {
        return new InvariantPair(matrices, functions, otherTarget, otherCount, tolerance);
    }

    public InvariantPair withTolerance(double accuracy) {
        return new InvariantPair(matrices, functions, target, count, accuracy);
    }

    public boolean isPolynomial() {
        return functions.stream().allMatch(ScalarFunction::isMonomial);
    }

    /** The highest power. */
    public int degree() {
        return degreeOf(functions);
    }

    @Override
    public int size() {
        return matrices.get(0).rows();
    }

    private static int degreeOf(List<ScalarFunction> functions) {
        return functions.stream().mapToInt(ScalarFunction::power).max().orElse(0);
    }

    /** A pair in any basis. Lambda has the eigenvalues of T itself, not shifted, and X may lack full rank. */
    public record Solution(
            @Key("X") Matrix x, @Key("Lambda") Matrix lambda) {}
}
