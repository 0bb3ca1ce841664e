package org.pencilmark.api.pencil;

import org.jspecify.annotations.Nullable;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Default;
import org.pencilmark.api.Key;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Problem;
import org.pencilmark.api.Require;

/** The eigenvalue problem A x = lambda x, for a real or complex square matrix. */
public record StandardEigen(@Key("A") Matrix a) implements Problem {

    public static final Kind<StandardEigen, Solution> KIND = Kind.builder(
                    "standard-eigen", "Find all eigenvalues of A.", StandardEigen.class, Solution.class)
            .tag("real", "A is real", problem -> problem.a().isReal())
            .tag("complex", "A is not real", problem -> !problem.a().isReal())
            .tag(
                    "hermitian",
                    "A equals its conjugate transpose",
                    problem -> problem.a().isHermitian())
            .tag(
                    "symmetric",
                    "A is real and Hermitian",
                    problem -> problem.a().isReal() && problem.a().isHermitian())
            .tag("large", "n > 100", problem -> problem.size() > 100)
            .tag("defective", "A has a Jordan block of size 2 or more")
            .tag("graded", "the rows or columns differ in size by many orders of magnitude")
            .tag("badly-scaled", "the entries are many orders of magnitude from 1, or from each other")
            .build();

    public StandardEigen {
        Require.square("A", a);
    }

    @Override
    public int size() {
        return a.rows();
    }

    /**
     * All n eigenvalues, in any order and with their multiplicities.
     *
     * @param vectors right eigenvectors, one a column in the order of the values, with any scaling
     * @param orthonormal whether the solver claims that the vectors are
     */
    public record Solution(
            ComplexVector eigenvalues,
            @Nullable Matrix vectors,
            @Default("false") boolean orthonormal) {
        public Solution(ComplexVector eigenvalues) {
            this(eigenvalues, null, false);
        }

        public Solution(ComplexVector eigenvalues, @Nullable Matrix vectors) {
            this(eigenvalues, vectors, false);
        }
    }
}
