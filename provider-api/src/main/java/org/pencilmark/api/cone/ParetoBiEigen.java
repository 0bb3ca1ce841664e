package org.pencilmark.api.cone;

import org.pencilmark.api.Default;
import org.pencilmark.api.Key;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Problem;
import org.pencilmark.api.Require;

/**
 * The bivariate Pareto eigenvalue problem: find &lambda;, &mu; and x, y &ge; 0 of 2-norm 1, such that &lambda; x - A x -
 * B y and &mu; y - C x - D y are nonnegative, and orthogonal to x and to y.
 *
 * @param a n x n
 * @param d m x m
 * @param tolerance the largest entry of the minimum of a vector and its slack, once each block row has norm 1
 */
public record ParetoBiEigen(
        @Key("A") Matrix a,
        @Key("B") Matrix b,
        @Key("C") Matrix c,
        @Key("D") Matrix d,
        @Default("1e-8") double tolerance)
        implements Problem {

    private static final int LARGEST = 2000;

    public static final Kind<ParetoBiEigen, Solution> KIND = Kind.builder(
                    "pareto-bi-eigen",
                    "Find lambda, mu and unit x, y >= 0 that are complementary to lambda x - A x - B y and mu y - C x - D y.",
                    ParetoBiEigen.class,
                    Solution.class)
            .sizeLimit(LARGEST)
            .tag(
                    "symmetric",
                    "[A B; C D] is symmetric",
                    problem -> problem.whole().isHermitian())
            .tag("small", "n + m <= " + ConePencil.SMALL, problem -> problem.size() <= ConePencil.SMALL)
            .tag("degenerate", "a solution has an index at which a vector and its slack are both 0")
            .tag("badly-scaled", "the block rows differ from 1 by many orders of magnitude")
            .build();

    public ParetoBiEigen {
        Require.square("A", a);
        Require.square("D", d);
        int order = a.rows() + d.rows();
        Require.that(order <= LARGEST, "the orders of A and D may add up to " + LARGEST + ", but add up to " + order);
        Require.real("A", a);
        Require.real("B", b, a.rows(), d.rows());
        Require.real("C", c, d.rows(), a.rows());
        Require.real("D", d);
        Require.tolerance(tolerance);
    }

    /** A problem with the default tolerance. */
    public ParetoBiEigen(Matrix a, Matrix b, Matrix c, Matrix d) {
        this(a, b, c, d, 1e-8);
    }

    /** The problem whose matrix [A B; C D] is given whole, with A of order n, and the default tolerance. */
    public static ParetoBiEigen split(Matrix whole, int n) {
        int end = whole.rows();
        return new ParetoBiEigen(
                whole.block(0, n, 0, n),
                whole.block(0, n, n, end),
                whole.block(n, end, 0, n),
                whole.block(n, end, n, end));
    }

    public ParetoBiEigen withTolerance(double accuracy) {
        return new ParetoBiEigen(a, b, c, d, accuracy);
    }

    /** [A B; C D]. */
    public Matrix whole() {
        return Matrices.blocks(a, b, c, d);
    }

    @Override
    public int size() {
        return a.rows() + d.rows();
    }

    /** Any one solution. The vectors may have any positive scales, and stand for the unit vectors along them. */
    public record Solution(double lambda, double mu, double[] x, double[] y) {}
}
