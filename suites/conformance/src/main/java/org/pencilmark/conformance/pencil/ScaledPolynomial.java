package org.pencilmark.conformance.pencil;

import java.util.List;
import java.util.stream.IntStream;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.CompanionPencil;
import org.pencilmark.linalg.Compensated;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.pencil.ScaledCoefficients;

/**
 * An eigenvalue problem as P(a, b) = sum of a^i b^(d - i) C_i, divided by the weight w = sum of |a|^i |b|^(d - i). The
 * variable is scaled by gamma so that the first and last nonzero C_i have equal norms, and the largest norm is 1.
 */
final class ScaledPolynomial {
    private final ScaledCoefficients scaled;
    private final List<Matrix> coefficients;

    /** Scales A_0 to A_d. */
    ScaledPolynomial(List<Matrix> given) {
        this(ScaledCoefficients.of(given));
    }

    private ScaledPolynomial(ScaledCoefficients scaled) {
        this.scaled = scaled;
        coefficients = scaled.coefficients();
    }

    /** This polynomial with its rows and columns evened out. Its points are the same. */
    ScaledPolynomial equilibrated() {
        return new ScaledPolynomial(scaled.equilibrated());
    }

    /** Whether every far point has a backward error this small. */
    boolean isSingularWithin(double error) {
        return scaled.isSingularWithin(error);
    }

    CompanionPencil companion() {
        return CompanionPencil.of(coefficients);
    }

    Matrix coefficient(int i) {
        return coefficients.get(i);
    }

    int order() {
        return coefficients.get(0).rows();
    }

    int degree() {
        return coefficients.size() - 1;
    }

    /** The unit of every ratio: eps times the number of eigenvalues. */
    double u() {
        return scaled.unit();
    }

    /** The backward error that is allowed. */
    double delta() {
        return SpectrumChecks.LIMIT * u();
    }

    /** The point of the eigenvalue alpha / beta, of which one must not be zero. */
    Point point(Complex alpha, Complex beta) {
        ScaledCoefficients.Ratio ratio = scaled.scaled(alpha, beta);
        return Point.along(ratio.alpha(), ratio.beta());
    }

    double weight(Point z) {
        return scaled.weight(z.a(), z.b());
    }

    /** The weight in which each monomial counts by the norm of its coefficient. */
    double weightByNorms(Point z) {
        return IntStream.rangeClosed(0, degree())
                .mapToDouble(i -> monomial(z, i).abs() * scaled.norm(i))
                .sum();
    }

    /** P(z) / w(z). */
    Matrix at(Point z) {
        return scaled.at(z.a(), z.b());
    }

    /** The length of P(p) x / w(p), for each point p and its column x. */
    double[] residuals(List<Point> points, Matrix vectors) {
        List<Matrix> weighted = IntStream.rangeClosed(0, degree())
                .mapToObj(i -> ComplexVector.of(points.size(), j -> monomial(points.get(j), i)))
                .map(monomials -> Matrix.ofComplex(
                        vectors.rows(),
                        vectors.cols(),
                        (i, j) -> vectors.at(i, j).times(monomials.get(j))))
                .toList();
        double[] lengths = Norms.ofColumns(Compensated.sumOfProducts(coefficients, weighted));
        return Vectors.of(lengths.length, j -> lengths[j] / weight(points.get(j)));
    }

    private Complex monomial(Point z, int i) {
        return scaled.monomial(z.a(), z.b(), i);
    }
}
