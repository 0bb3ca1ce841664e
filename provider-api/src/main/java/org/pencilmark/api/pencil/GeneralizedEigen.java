package org.pencilmark.api.pencil;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Default;
import org.pencilmark.api.Key;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Problem;

/** The eigenvalue problem beta A x = alpha B x, for real or complex square matrices of order up to 4000. */
public record GeneralizedEigen(@Key("A") Matrix a, @Key("B") Matrix b) implements Problem {
    public static final Kind<GeneralizedEigen, Solution> KIND = Pencils.withSpectralTags(
                    Kind.builder(
                            "generalized-eigen",
                            "Find all eigenvalues of beta A x = alpha B x, or that the pencil is singular.",
                            GeneralizedEigen.class,
                            Solution.class),
                    GeneralizedEigen::isReal)
            .tag("hermitian", "A and B are Hermitian", GeneralizedEigen::isHermitian)
            .tag("symmetric", "A and B are real and Hermitian", problem -> problem.isReal() && problem.isHermitian())
            .tag("definite", "A and B are Hermitian, and B is positive definite")
            .tag("graded", "the rows or columns differ in size by many orders of magnitude")
            .tag("singular-a", "A is singular, exactly or to rounding")
            .tag("singular-b", "B is singular, exactly or to rounding")
            .tag("high-index", "there is a Jordan block of size 2 or more at infinity")
            .tag("well-conditioned-a", "the condition number of A is at most 100")
            .tag("well-conditioned-b", "the condition number of B is at most 100")
            .build();

    public GeneralizedEigen {
        Pencils.require(a, b, Pencils.ORDER_LIMIT);
    }

    @Override
    public int size() {
        return a.rows();
    }

    /** The coefficients -A and B of the same problem as a polynomial. */
    public List<Matrix> coefficients() {
        return List.of(a.negate(), b);
    }

    public boolean isHermitian() {
        return a.isHermitian() && b.isHermitian();
    }

    private boolean isReal() {
        return a.isReal() && b.isReal();
    }

    /** All n eigenvalues with their multiplicities, or only the claim that the pencil is singular. */
    public record Solution(
            @Nullable ComplexVector alpha,
            @Nullable ComplexVector beta,
            @Nullable Matrix vectors,
            @Default("false") boolean singular)
            implements HomogeneousSpectrum {
        /** The claim that the determinant vanishes identically. */
        public static final Solution SINGULAR = new Solution(null, null, null, true);

        public Solution(ComplexVector alpha, ComplexVector beta, @Nullable Matrix vectors) {
            this(alpha, beta, vectors, false);
        }
    }
}
