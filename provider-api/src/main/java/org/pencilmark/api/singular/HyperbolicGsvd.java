package org.pencilmark.api.singular;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.ExactDeterminant;
import org.pencilmark.api.Key;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Problem;
import org.pencilmark.api.Require;

/**
 * The eigenproblem X'X w = lambda Y'JY w, given by its factors. The generalized hyperbolic singular values are
 * sqrt|lambda|; J = I gives the ordinary generalized ones.
 *
 * @param x real, s x k
 * @param y real, n x k, with no null vector in common with X
 * @param j the n diagonal entries of J, each 1 or -1
 */
public record HyperbolicGsvd(
        @Key("X") Matrix x, @Key("Y") Matrix y, @Key("J") double[] j) implements Problem {
    private static final int MAX_ROWS = 10_000;
    private static final int MAX_COLUMNS = 1000;

    public static final Kind<HyperbolicGsvd, Solution> KIND = Kind.builder(
                    "hyperbolic-gsvd",
                    "Find all lambda with X'X w = lambda Y'JY w, as accurately as X and Y allow.",
                    HyperbolicGsvd.class,
                    Solution.class)
            .tag(
                    "definite-j",
                    "all entries of J are equal",
                    problem -> Arrays.stream(problem.j()).allMatch(sign -> sign == problem.j()[0]))
            .tag("large", "k > 100", problem -> problem.size() > 100)
            .tag("full-rank", "X and Y have rank k")
            .tag("singular-x", "X has rank below k")
            .tag("singular-y", "Y has rank below k")
            .tag("well-conditioned", "X and Y have rank k, and condition numbers of at most 10")
            .build();

    public HyperbolicGsvd {
        requireFactor("X", x, x.cols());
        requireFactor("Y", y, x.cols());
        Require.length("J", j, y.rows());
        Require.that(Arrays.stream(j).allMatch(sign -> Math.abs(sign) == 1), "each entry of J must be 1 or -1");
        Require.that(
                !ExactDeterminant.hasNullVector(Matrices.stacked(x, y)),
                "X and Y share a null vector, so every number is an eigenvalue");
    }

    private static void requireFactor(String name, Matrix a, int columns) {
        Require.that(
                !a.isEmpty() && a.rows() <= MAX_ROWS && a.cols() <= MAX_COLUMNS,
                name + " must have 1 to " + MAX_ROWS + " rows and 1 to " + MAX_COLUMNS + " columns, but is "
                        + a.shape());
        Require.real(name, a, a.rows(), columns);
    }

    @Override
    public int size() {
        return x.cols();
    }

    /**
     * The k eigenvalues in any order: 0 for each null vector of X, and infinity for each of Y.
     *
     * <p>Where X and Y have rank k, the last six components may be given, all or none: XP = QE, YP = HF, Q'Q = P'P = I
     * and H'JH = diag(signs). E and F are upper triangular, row i of E is d_i or -d_i times row i of F, and lambda_i =
     * signs_i d_i^2.
     *
     * @param vectors k x k, one a column, with any scaling
     */
    public record Solution(
            double[] eigenvalues,
            @Nullable Matrix vectors,
            @Key("Q") @Nullable Matrix q,
            @Key("H") @Nullable Matrix h,
            @Key("P") @Nullable Matrix p,
            @Key("E") @Nullable Matrix e,
            @Key("F") @Nullable Matrix f,
            double @Nullable [] signs) {

        public Solution(double[] eigenvalues) {
            this(eigenvalues, null);
        }

        public Solution(double[] eigenvalues, @Nullable Matrix vectors) {
            this(eigenvalues, vectors, null, null, null, null, null, null);
        }

        public Solution(double[] eigenvalues, @Nullable Matrix vectors, Factors all) {
            this(eigenvalues, vectors, all.q(), all.h(), all.p(), all.e(), all.f(), all.signs());
        }

        /** The decomposition, if all six of its parts are given. */
        public Optional<Factors> factors() {
            return q == null || h == null || p == null || e == null || f == null || signs == null
                    ? Optional.empty()
                    : Optional.of(new Factors(q, h, p, e, f, signs));
        }
    }

    /** The six parts of the decomposition that {@link Solution} describes. */
    public record Factors(Matrix q, Matrix h, Matrix p, Matrix e, Matrix f, double[] signs) {}
}
