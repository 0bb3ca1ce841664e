package org.pencilmark.api.singular;

import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Key;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Problem;
import org.pencilmark.api.Require;

/** The singular value decomposition A = U diag(s) V* of a real or complex m x n matrix. Below, k = min(m, n). */
public record SingularValues(@Key("A") Matrix a) implements Problem {
    /** The most entries that A may have, zeros included. */
    private static final int MAX_ENTRIES = 25_000_000;

    public static final Kind<SingularValues, Solution> KIND = Kind.builder(
                    "svd", "Find the singular values of A.", SingularValues.class, Solution.class)
            .sizeLimit(1_000_000)
            .tag("real", "A is real", problem -> problem.a().isReal())
            .tag("complex", "A is not real", problem -> !problem.a().isReal())
            .tag("full-rank", "the exact rank is min(m, n)")
            .tag("rank-deficient", "the exact rank is below min(m, n)")
            .tag("well-conditioned", "the condition number is at most 10")
            .tag("separated", "each singular value is at most 0.9 times the one before")
            .tag("row-graded", "A is a diagonal matrix times a well-conditioned one")
            .tag("extreme-scale", "the squares of the entries overflow or underflow")
            .build();

    public SingularValues {
        Require.that(!a.isEmpty(), "A must have a row and a column, but is " + a.shape());
        Require.that(
                (long) a.rows() * a.cols() <= MAX_ENTRIES,
                "A is " + a.shape() + ", but may have at most " + MAX_ENTRIES + " entries");
        Require.finite("A", a);
    }

    @Override
    public int size() {
        return Math.max(a.rows(), a.cols());
    }

    /**
     * The values, and either set of vectors or both.
     *
     * @param s the k singular values, largest first
     * @param u m x k or m x m
     * @param v n x k or n x n. It is V, not its conjugate transpose
     */
    public record Solution(
            double[] s,
            @Key("U") @Nullable Matrix u,
            @Key("V") @Nullable Matrix v) {
        public Solution(double[] s) {
            this(s, null, null);
        }

        /** The solution for the conjugate transpose of A. */
        public Solution adjoint() {
            return new Solution(s, v, u);
        }
    }
}
