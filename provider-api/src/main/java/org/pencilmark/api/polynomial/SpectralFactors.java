package org.pencilmark.api.polynomial;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Default;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Problem;
import org.pencilmark.api.Require;

/**
 * The factorization P(z) = A_d (z I - F_d) ... (z I - F_1), for a nonsingular A_d. Only the rightmost factor, F_1, need
 * be a right solvent.
 *
 * @param given for {@link Order#GIVEN}, a matrix with the eigenvalues of each factor
 */
public record SpectralFactors(
        List<Matrix> coefficients,
        @Default("any") Order order,
        @Nullable List<Matrix> given,
        @Nullable GivenForm givenForm,
        @Default("1e-10") double tolerance)
        implements Problem {
    public static final Kind<SpectralFactors, Solution> KIND = Polynomials.withRootTags(
                    Kind.builder(
                            "spectral-factors",
                            "Write a matrix polynomial as Ad (zI - Fd) ... (zI - F1).",
                            SpectralFactors.class,
                            Solution.class),
                    SpectralFactors::coefficients)
            .tag("order-any", "any order will do", problem -> problem.order == Order.ANY)
            .tag("order-dominant", "the moduli must fall from F1 to Fd", problem -> problem.order == Order.DOMINANT)
            .tag("order-minimal", "the moduli must rise from F1 to Fd", problem -> problem.order == Order.MINIMAL)
            .tag(
                    "from-solvents",
                    "given holds a complete set of solvents",
                    problem -> problem.givenForm != null && problem.givenForm != GivenForm.FACTORS)
            .build();

    /** How the latent roots are shared among the factors. */
    public enum Order {
        ANY,
        /** Their moduli fall from F_1 to F_d. */
        DOMINANT,
        /** Their moduli rise. */
        MINIMAL,
        GIVEN
    }

    public SpectralFactors {
        coefficients = Polynomials.coefficients(coefficients);
        Polynomials.requireRegularLeading(coefficients);
        int d = coefficients.size() - 1;
        given = Polynomials.given(
                "order",
                order == Order.GIVEN,
                given,
                givenForm,
                coefficients.get(0).rows());
        Require.that(given == null || given.size() == d, "given must hold " + d + " matrices, one for each factor");
        Require.tolerance(tolerance);
    }

    public SpectralFactors(List<Matrix> coefficients, Order order) {
        this(coefficients, order, null, null, Polynomials.DEFAULT_TOLERANCE);
    }

    /** Asks for factors with the eigenvalues of some matrices. */
    public SpectralFactors withGiven(List<Matrix> matrices, @Nullable GivenForm form) {
        return new SpectralFactors(coefficients, Order.GIVEN, matrices, form, tolerance);
    }

    public SpectralFactors withTolerance(double other) {
        return new SpectralFactors(coefficients, order, given, givenForm, other);
    }

    @Override
    public int size() {
        return coefficients.get(0).rows();
    }

    /** F_1 to F_d, the rightmost first. */
    public record Solution(List<Matrix> factors) {}
}
