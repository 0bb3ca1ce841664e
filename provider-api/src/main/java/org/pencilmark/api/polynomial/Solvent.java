package org.pencilmark.api.polynomial;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Default;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Problem;
import org.pencilmark.api.Require;

/**
 * The equation P(X) = 0, for P(z) = A_0 + A_1 z + ... + A_d z^d. The eigenvalues of a solvent X are n of the latent
 * roots, the zeros of det P.
 *
 * @param given for {@link Select#GIVEN}, a matrix with the eigenvalues of each solvent that is wanted
 * @param start a first guess, which a solver may ignore
 */
public record Solvent(
        List<Matrix> coefficients,
        @Default("right") Side side,
        @Default("any") Select select,
        @Nullable List<Matrix> given,
        @Nullable GivenForm givenForm,
        @Nullable Matrix start,
        @Default("1e-10") double tolerance)
        implements Problem {
    public static final Kind<Solvent, Solution> KIND = Polynomials.withRootTags(
                    Kind.builder(
                            "solvent",
                            "Find matrices X with A0 + A1 X + ... + Ad X^d = 0, or the same on the left.",
                            Solvent.class,
                            Solution.class),
                    Solvent::coefficients)
            .tag("select-any", "any solvent will do", problem -> problem.select == Select.ANY)
            .tag("select-dominant", "the dominant solvent is wanted", problem -> problem.select == Select.DOMINANT)
            .tag("select-minimal", "the minimal solvent is wanted", problem -> problem.select == Select.MINIMAL)
            .tag("single", "one solvent is wanted", problem -> problem.count() == 1)
            .tag("from-factors", "given holds the spectral factors", problem -> problem.givenForm == GivenForm.FACTORS)
            .tag(
                    "from-other-side",
                    "given holds solvents on the other side",
                    problem -> problem.givenForm == GivenForm.solventsOn(problem.side.other()))
            .tag("d-solvents", "d solvents are wanted", problem -> problem.count() == problem.degree())
            .tag("near-start", "Newton's and Broyden's methods go from start to the solvent that is wanted")
            .tag("non-isolated", "there is a continuum of solvents")
            .build();

    /** Which solvents are wanted. */
    public enum Select {
        ANY,
        /** The one with the n roots of largest modulus. A_d must be nonsingular. */
        DOMINANT,
        /** The one with the n roots of smallest modulus. */
        MINIMAL,
        /** d solvents whose block Vandermonde matrix is nonsingular, so that they hold all roots. A_d must be nonsingular. */
        COMPLETE,
        GIVEN
    }

    public Solvent {
        coefficients = Polynomials.coefficients(coefficients);
        int n = coefficients.get(0).rows();
        given = Polynomials.given("select", select == Select.GIVEN, given, givenForm, n);
        if (given != null && givenForm == GivenForm.FACTORS) {
            Require.that(
                    given.size() == coefficients.size() - 1,
                    "given must hold all " + (coefficients.size() - 1) + " factors");
        }
        if (select == Select.DOMINANT || select == Select.COMPLETE) {
            Polynomials.requireRegularLeading(coefficients);
        }
        if (start != null) {
            Require.shape("start", start, n, n);
        }
        Require.tolerance(tolerance);
    }

    public Solvent(List<Matrix> coefficients, Side side, Select select) {
        this(coefficients, side, select, null, null, null, Polynomials.DEFAULT_TOLERANCE);
    }

    /** Asks for solvents with the eigenvalues of some matrices. */
    public Solvent withGiven(List<Matrix> matrices, @Nullable GivenForm form) {
        return new Solvent(coefficients, side, Select.GIVEN, matrices, form, start, tolerance);
    }

    public Solvent withStart(Matrix guess) {
        return new Solvent(coefficients, side, select, given, givenForm, guess, tolerance);
    }

    public Solvent withTolerance(double other) {
        return new Solvent(coefficients, side, select, given, givenForm, start, other);
    }

    @Override
    public int size() {
        return coefficients.get(0).rows();
    }

    public int degree() {
        return coefficients.size() - 1;
    }

    /** How many solvents are wanted. */
    public int count() {
        return given != null ? given.size() : select == Select.COMPLETE ? degree() : 1;
    }

    /**
     * The solvents, in the order of {@code given}.
     *
     * @param residues for a complete set, Y_i with P(z)^-1 = sum of (z I - X_i)^-1 Y_i; on the left, of Y_i (z I - X_i)^-1
     */
    public record Solution(List<Matrix> solvents, @Nullable List<Matrix> residues) {
        public Solution(List<Matrix> solvents) {
            this(solvents, null);
        }

        /** The solution with each of its matrices changed. */
        public Solution map(UnaryOperator<Matrix> change) {
            return new Solution(
                    solvents.stream().map(change).toList(),
                    residues == null ? null : residues.stream().map(change).toList());
        }
    }
}
