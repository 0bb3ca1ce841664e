package org.pencilmark.api.polynomial;

import java.util.List;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Default;
import org.pencilmark.api.ExactDeterminant;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Problem;
import org.pencilmark.api.Require;

/** The inverse of P(z) = A_0 + ... + A_d z^d, as adj P(z) / det P(z). The determinant must not vanish identically. */
public record PolynomialInverse(
        List<Matrix> coefficients, @Default("1e-10") double tolerance) implements Problem {
    /** The answer has about n^3 d entries. */
    private static final int ROOT_LIMIT = 200;

    public static final Kind<PolynomialInverse, Solution> KIND = Polynomials.withPolynomialTags(
                    Kind.builder(
                            "polynomial-inverse",
                            "Find the determinant and the adjugate of a matrix polynomial.",
                            PolynomialInverse.class,
                            Solution.class),
                    PolynomialInverse::coefficients)
            .tag("small", "n d <= 9, and the entries are moderate")
            .build();

    public PolynomialInverse {
        coefficients = Polynomials.coefficients(coefficients);
        int roots = coefficients.get(0).rows() * (coefficients.size() - 1);
        Require.that(roots <= ROOT_LIMIT, "coefficients has n d = " + roots + ", beyond the limit of " + ROOT_LIMIT);
        Require.that(
                !ExactDeterminant.vanishes(coefficients), "the determinant of the polynomial vanishes identically");
        Require.tolerance(tolerance);
    }

    public PolynomialInverse(List<Matrix> coefficients) {
        this(coefficients, Polynomials.DEFAULT_TOLERANCE);
    }

    public PolynomialInverse withTolerance(double accuracy) {
        return new PolynomialInverse(coefficients, accuracy);
    }

    @Override
    public int size() {
        return coefficients.get(0).rows();
    }

    /**
     * Both lists ascend, are padded with zeros, and are not normalized.
     *
     * @param determinant n d + 1 coefficients
     * @param adjugate (n - 1) d + 1 coefficients
     */
    public record Solution(ComplexVector determinant, List<Matrix> adjugate) {}
}
