package org.pencilmark.api.pencil;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Default;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Problem;
import org.pencilmark.api.Require;

/**
 * The eigenvalue problem (A_0 + lambda A_1 + ... + lambda^d A_d) x = 0.
 *
 * @param coefficients A_0 to A_d, real or complex and n x n, with 1 &le; d &le; 100 and n d &le; 4000; A_d may be zero
 */
public record PolynomialEigen(List<Matrix> coefficients) implements Problem {
    private static final int DEGREE_LIMIT = 100;

    public static final Kind<PolynomialEigen, Solution> KIND = Pencils.withSpectralTags(
                    Kind.builder(
                            "polynomial-eigen",
                            "Find all eigenvalues of A0 + lambda A1 + ... + lambda^d Ad, or that it is singular.",
                            PolynomialEigen.class,
                            Solution.class),
                    problem -> problem.coefficients().stream().allMatch(Matrix::isReal))
            .tag("graded", "the rows or columns differ in size by many orders of magnitude")
            .tag("singular-leading", "Ad is singular, exactly or to rounding")
            .tag("well-scaled", "the norms of the nonzero coefficients are between 0.1 and 10")
            .tag(
                    "heavily-damped",
                    "with lambda scaled to equalize the outer norms, an inner one is over 10 times theirs")
            .build();

    public PolynomialEigen {
        coefficients = List.copyOf(coefficients);
        Require.that(
                coefficients.size() >= 2 && coefficients.size() <= DEGREE_LIMIT + 1,
                "coefficients must hold 2 to " + (DEGREE_LIMIT + 1) + " matrices, but holds " + coefficients.size());
        int n = coefficients.get(0).rows();
        long count = (long) n * (coefficients.size() - 1);
        Require.that(
                count <= Pencils.ORDER_LIMIT,
                "coefficients has " + count + " eigenvalues, beyond the limit of " + Pencils.ORDER_LIMIT);
        Require.square("coefficients[0]", coefficients.get(0));
        Require.order("coefficients", coefficients, n);
    }

    @Override
    public int size() {
        return coefficients.get(0).rows();
    }

    public int degree() {
        return coefficients.size() - 1;
    }

    /**
     * All n d eigenvalues with their multiplicities, or only the claim that the polynomial is singular.
     *
     * @param vectors n x n d
     * @param infiniteBlocks the sizes of the Jordan blocks at infinity, descending
     */
    public record Solution(
            @Nullable ComplexVector alpha,
            @Nullable ComplexVector beta,
            @Nullable Matrix vectors,
            int @Nullable [] infiniteBlocks,
            @Default("false") boolean singular)
            implements HomogeneousSpectrum {
        /** The claim that the determinant vanishes identically. */
        public static final Solution SINGULAR = new Solution(null, null, null, null, true);

        public Solution(ComplexVector alpha, ComplexVector beta, @Nullable Matrix vectors) {
            this(alpha, beta, vectors, null, false);
        }

        public Solution withInfiniteBlocks(int[] blocks) {
            return new Solution(alpha, beta, vectors, blocks, singular);
        }
    }
}
