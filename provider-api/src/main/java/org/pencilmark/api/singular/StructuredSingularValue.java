package org.pencilmark.api.singular;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Default;
import org.pencilmark.api.Key;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Problem;
import org.pencilmark.api.Require;

/**
 * Bounds on mu: 1 over the least 2-norm of a block diagonal Delta that makes I - M Delta singular, or 0 if none does.
 *
 * @param sizes the orders of the blocks of Delta
 * @param tolerance how far from 1 the eigenvalue of M Delta, and the product of the lower bound and |Delta|, may be
 */
public record StructuredSingularValue(
        @Key("M") Matrix m,
        int[] sizes,
        List<BlockType> types,
        @Default("1e-8") double tolerance) implements Problem {
    private static final int MAX_ORDER = 1000;

    public static final Kind<StructuredSingularValue, Solution> KIND = Kind.builder(
                    "structured-singular-value",
                    "Bound mu, the reciprocal of the least structured Delta that makes I - M Delta singular.",
                    StructuredSingularValue.class,
                    Solution.class)
            .tag("real", "M is real", problem -> problem.m().isReal())
            .tag("complex", "M is not real", problem -> !problem.m().isReal())
            .tag("complex-blocks", "no block is real", problem -> problem.realBlocks() == 0)
            .tag(
                    "mixed-blocks",
                    "some blocks are real and some complex",
                    problem -> problem.realBlocks() > 0 && problem.realBlocks() < problem.sizes().length)
            .tag("real-blocks", "every block is real", problem -> problem.realBlocks() == problem.sizes().length)
            .tag("tight", "the D-scaling bound equals mu")
            .tag("attainable", "local methods are known to reach mu, so a lower bound must")
            .build();

    public StructuredSingularValue {
        Require.that(m.rows() <= MAX_ORDER, "M may have order " + MAX_ORDER + " at most, but is " + m.shape());
        Require.square("M", m);
        Require.that(Arrays.stream(sizes).allMatch(size -> size > 0), "each entry of sizes must be positive");
        long total = Arrays.stream(sizes).asLongStream().sum();
        Require.that(total == m.rows(), "sizes must add up to " + m.rows() + ", the order of M, not to " + total);
        Require.that(
                types.size() == sizes.length,
                "types must have one entry for each of the " + sizes.length + " sizes, but has " + types.size());
        Require.tolerance(tolerance);
        types = List.copyOf(types);
    }

    public StructuredSingularValue(Matrix m, int[] sizes, List<BlockType> types) {
        this(m, sizes, types, 1e-8);
    }

    /** Another matrix with the same structure and tolerance. */
    public StructuredSingularValue withMatrix(Matrix other) {
        return new StructuredSingularValue(other, sizes, types, tolerance);
    }

    public StructuredSingularValue withTolerance(double accuracy) {
        return new StructuredSingularValue(m, sizes, types, accuracy);
    }

    @Override
    public int size() {
        return m.rows();
    }

    private long realBlocks() {
        return types.stream().filter(BlockType::isReal).count();
    }

    /**
     * A lower bound, an upper bound, or both.
     *
     * @param delta the proof of a positive lower bound: M Delta has the eigenvalue 1, and |Delta| = 1 / lower
     * @param d the proof of the upper bound: M*DM + i(GM - M*G) - upper^2 D is negative semidefinite
     * @param g zero if it is left out
     */
    public record Solution(
            @Nullable Double lower,
            @Key("Delta") @Nullable Matrix delta,
            @Nullable Double upper,
            @Key("D") @Nullable Matrix d,
            @Key("G") @Nullable Matrix g) {

        /** A lower bound alone, with its proof. */
        public static Solution below(double lower, @Nullable Matrix delta) {
            return new Solution(lower, delta, null, null, null);
        }

        /** An upper bound alone, with its proof. */
        public static Solution above(double upper, @Nullable Matrix d, @Nullable Matrix g) {
            return new Solution(null, null, upper, d, g);
        }

        /** The solution for 2^exponent M. */
        public Solution scalb(int exponent) {
            return new Solution(
                    lower == null ? null : Math.scalb(lower, exponent),
                    delta == null ? null : delta.scalb(-exponent),
                    upper == null ? null : Math.scalb(upper, exponent),
                    d,
                    g == null ? null : g.scalb(exponent));
        }
    }
}
