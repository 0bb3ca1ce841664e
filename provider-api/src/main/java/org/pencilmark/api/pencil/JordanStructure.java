package org.pencilmark.api.pencil;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Default;
import org.pencilmark.api.ExactDeterminant;
import org.pencilmark.api.Key;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Problem;
import org.pencilmark.api.Require;

/**
 * Find the sizes of the Jordan blocks of a matrix, or of a regular pencil A - lambda B, at one point. The order is at
 * most 2000.
 *
 * @param b the identity if left out
 * @param point a complex number, or {@link #INFINITY}
 * @param rankTolerance the singular values that count as zero, relative to the norms of the data
 */
public record JordanStructure(
        @Key("A") Matrix a,
        @Key("B") @Nullable Matrix b,
        Complex point,
        @Default("1e-10") double rankTolerance) implements Problem {
    public static final Complex INFINITY = Complex.of(Double.POSITIVE_INFINITY);

    private static final int ORDER_LIMIT = 2000;

    public static final Kind<JordanStructure, Solution> KIND = Pencils.withCommonTags(
                    Kind.builder(
                            "jordan-structure",
                            "Find the sizes of the Jordan blocks of A - lambda B at a point.",
                            JordanStructure.class,
                            Solution.class),
                    problem -> problem.a().isReal()
                            && problem.bOrIdentity().isReal()
                            && problem.point().isReal())
            .sizeLimit(ORDER_LIMIT)
            .tag("pencil", "B is given", problem -> problem.b() != null)
            .tag(
                    "at-infinity",
                    "the point is infinite",
                    problem -> !problem.point().isFinite())
            .tag("close-neighbour", "another eigenvalue lies very near the point")
            .tag("short-chains", "no block is larger than 4, and the other eigenvalues are well apart")
            .build();

    public JordanStructure {
        Pencils.require(a, b, ORDER_LIMIT);
        Require.that(
                point.isFinite() || (Double.isInfinite(point.re()) && point.isReal()),
                "point must be a finite number or Infinity, but is " + point);
        Require.that(
                rankTolerance > 0 && rankTolerance < 1,
                "rankTolerance must be between 0 and 1, but is " + rankTolerance);
        Require.that(
                b == null || !ExactDeterminant.vanishes(List.of(a, b)),
                "A and B must form a regular pencil, but det(A - lambda B) is zero for every lambda");
    }

    /** The structure of a matrix, with the default tolerance. */
    public JordanStructure(Matrix a, Complex point) {
        this(a, null, point, 1e-10);
    }

    /** The structure of a pencil, with the default tolerance. */
    public JordanStructure(Matrix a, Matrix b, Complex point) {
        this(a, b, point, 1e-10);
    }

    public JordanStructure withPoint(Complex other) {
        return new JordanStructure(a, b, other, rankTolerance);
    }

    public JordanStructure withRankTolerance(double other) {
        return new JordanStructure(a, b, point, other);
    }

    public Matrix bOrIdentity() {
        return b != null ? b : Matrices.sparseIdentity(size());
    }

    @Override
    public int size() {
        return a.rows();
    }

    /**
     * The structure at the point.
     *
     * @param blocks the sizes, descending; none if the point is no eigenvalue
     * @param index the largest size, or 0
     */
    public record Solution(int[] blocks, @Nullable Integer index) {
        public Solution(int[] blocks) {
            this(blocks, Arrays.stream(blocks).max().orElse(0));
        }
    }
}
