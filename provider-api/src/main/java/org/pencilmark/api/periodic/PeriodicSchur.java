package org.pencilmark.api.periodic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Default;
import org.pencilmark.api.Key;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Problem;
import org.pencilmark.api.Require;

/**
 * The eigenvalues of the formal product A_(p-1)^s_(p-1) ... A_0^s_0, in which the first factor of the list acts first.
 * The factors may be complex, singular or rectangular; {@link Chain} describes their shapes.
 *
 * @param signatures 1 or -1 for each factor; by default all 1
 * @param vectors whether the periodic Schur form is asked for
 * @param select asks for a Schur form in which the eigenvalues of this region come first
 */
public record PeriodicSchur(
        List<Matrix> factors,
        int @Nullable [] signatures,
        @Default("false") boolean vectors,
        @Nullable Region select) implements Problem {

    static final int MAX_PERIOD = 100_000;
    static final int MAX_ENTRIES = 20_000_000;

    public static final Kind<PeriodicSchur, Solution> KIND = Kind.builder(
                    "periodic-schur",
                    "Find the eigenvalues, or the periodic Schur form, of a product of matrices and inverses.",
                    PeriodicSchur.class,
                    Solution.class)
            .tag("real", "every factor is real", PeriodicSchur::isReal)
            .tag("square", "every factor is square", PeriodicSchur::isSquare)
            .tag(
                    "plain",
                    "no factor is inverted",
                    problem -> problem.count(1) == problem.factors().size())
            .tag(
                    "long",
                    "there are 100 factors or more",
                    problem -> problem.factors().size() >= 100)
            .tag("vectors", "the Schur form is asked for", PeriodicSchur::needsForm)
            .tag("select", "the Schur form must be reordered", problem -> problem.select() != null)
            .tag("singular-factor", "a square factor is singular")
            .tag("graded", "the eigenvalues, or the partial products, span many orders of magnitude")
            .tag("defective", "the product has a Jordan block of size 2 or more")
            .tag("badly-scaled", "the norms of the factors are many orders of magnitude from 1")
            .build();

    public PeriodicSchur {
        factors = List.copyOf(factors);
        int p = factors.size();
        Require.that(p >= 1 && p <= MAX_PERIOD, "factors must hold 1 to " + MAX_PERIOD + " matrices, but holds " + p);
        Require.that(factors.stream().noneMatch(Matrix::isEmpty), "factors must not hold an empty matrix");
        Require.that(
                factors.stream()
                                .mapToDouble(a -> Math.pow(Math.max(a.rows(), a.cols()), 2))
                                .sum()
                        <= MAX_ENTRIES,
                "factors is too large: the squares of the orders may add up to " + MAX_ENTRIES);
        if (signatures != null) {
            Require.that(
                    signatures.length == p, "signatures must have " + p + " entries, but has " + signatures.length);
            Require.that(Arrays.stream(signatures).allMatch(s -> s == 1 || s == -1), "signatures must each be 1 or -1");
        }
        chain(factors, signatures);
    }

    /** The eigenvalues of a product without inverses. */
    public PeriodicSchur(List<Matrix> factors) {
        this(factors, null, false, null);
    }

    public PeriodicSchur(List<Matrix> factors, int[] signatures) {
        this(factors, signatures, false, null);
    }

    /** The same question about another product. */
    public PeriodicSchur withFactors(List<Matrix> otherFactors, int[] otherSignatures) {
        return new PeriodicSchur(otherFactors, otherSignatures, vectors, select);
    }

    /** Asks also for the periodic Schur form. */
    public PeriodicSchur withVectors() {
        return new PeriodicSchur(factors, signatures, true, select);
    }

    /** Asks for the Schur form in which the eigenvalues of a region come first. */
    public PeriodicSchur selecting(Region region) {
        return new PeriodicSchur(factors, signatures, vectors, region);
    }

    /** The largest dimension of a space. */
    @Override
    public int size() {
        return chain().largestDimension();
    }

    public Chain chain() {
        return chain(factors, signatures);
    }

    /** The signatures, also where they were left out. */
    public int[] signs() {
        return signs(factors, signatures);
    }

    public boolean isReal() {
        return factors.stream().allMatch(Matrix::isReal);
    }

    public boolean isSquare() {
        return factors.stream().allMatch(Matrix::isSquare);
    }

    /** Whether an answer must hold T and Q. */
    public boolean needsForm() {
        return vectors || select != null;
    }

    private long count(int signature) {
        return Arrays.stream(signs()).filter(s -> s == signature).count();
    }

    private static Chain chain(List<Matrix> factors, int @Nullable [] signatures) {
        return new Chain(factors, signs(factors, signatures));
    }

    private static int[] signs(List<Matrix> factors, int @Nullable [] signatures) {
        return signatures != null
                ? signatures.clone()
                : factors.stream().mapToInt(a -> 1).toArray();
    }

    /**
     * The core eigenvalues alpha / beta * 2^scale, and optionally the Schur form, on whose diagonal they then lie in
     * order.
     *
     * @param t Q_(k+1)* A_k Q_k, or Q_k* A_k Q_(k+1) for an inverted factor
     * @param selected how many eigenvalues lie in the region that was asked for
     */
    public record Solution(
            ComplexVector alpha,
            double[] beta,
            int @Nullable [] scale,
            @Key("T") @Nullable List<Matrix> t,
            @Key("Q") @Nullable List<Matrix> q,
            @Nullable Integer selected) {

        /** Eigenvalues alone. */
        public static Solution of(List<Wide> values) {
            return new Solution(
                    ComplexVector.of(values.stream()
                            .map(z -> z.mantissa().isFinite()
                                    ? z.mantissa()
                                    : Complex.of(z.equals(Wide.INFINITY) ? 1 : 0))
                            .toList()),
                    values.stream()
                            .mapToDouble(z -> z.mantissa().isFinite() ? 1 : 0)
                            .toArray(),
                    values.stream().mapToInt(z -> Math.toIntExact(z.exponent())).toArray(),
                    null,
                    null,
                    null);
        }

        /** This solution with other eigenvalues. */
        public Solution withEigenvalues(List<Wide> values) {
            Solution other = of(values);
            return new Solution(other.alpha, other.beta, other.scale, t, q, selected);
        }

        /** This solution with the T_k and Q_k of its Schur form. */
        public Solution withForm(List<Matrix> factors, List<Matrix> bases) {
            return new Solution(alpha, beta, scale, factors, bases, selected);
        }

        public Solution withSelected(int count) {
            return new Solution(alpha, beta, scale, t, q, count);
        }

        /** Each alpha / beta * 2^scale as one number. */
        public List<Wide> eigenvalues() {
            return IntStream.range(0, beta.length)
                    .mapToObj(i -> new Wide(alpha.get(i), scale == null ? 0 : scale[i]).dividedBy(Wide.of(beta[i])))
                    .toList();
        }
    }
}
