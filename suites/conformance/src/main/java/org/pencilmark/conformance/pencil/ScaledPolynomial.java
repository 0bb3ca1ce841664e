package org.pencilmark.conformance.pencil;

import static org.pencilmark.linalg.Precision.EPS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Compensated;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Vectors;

/**
 * An eigenvalue problem as P(a, b) = sum of a^i b^(d - i) C_i, divided by the weight w = sum of |a|^i |b|^(d - i). The
 * variable is scaled by gamma so that the first and last nonzero C_i have equal norms, and the largest norm is 1.
 */
final class ScaledPolynomial {
    private final List<Matrix> coefficients = new ArrayList<>();
    /** gamma is this times 2^gammaExponent, since it may be beyond the range of a double. */
    private final double gammaMantissa;

    private final int gammaExponent;

    /** Scales A_0 to A_d. */
    ScaledPolynomial(List<Matrix> given) {
        int[] exponents =
                given.stream().mapToInt(a -> Math.getExponent(a.maxAbs())).toArray();
        List<Matrix> moderate = IntStream.range(0, given.size())
                .mapToObj(i -> given.get(i).scalb(-exponents[i]))
                .toList();
        double[] norms = moderate.stream().mapToDouble(ScaledPolynomial::norm).toArray();
        int[] used = IntStream.range(0, norms.length).filter(i -> norms[i] > 0).toArray();
        int lo = used.length == 0 ? 0 : used[0];
        int hi = used.length == 0 ? 0 : used[used.length - 1];
        gammaExponent = hi == lo ? 0 : Math.floorDiv(exponents[lo] - exponents[hi], hi - lo);
        gammaMantissa = hi == lo
                ? 1
                : Math.pow(
                        Math.scalb(norms[lo] / norms[hi], Math.floorMod(exponents[lo] - exponents[hi], hi - lo)),
                        1.0 / (hi - lo));
        int top = Arrays.stream(used)
                .map(i -> exponents[i] + i * gammaExponent)
                .max()
                .orElse(0);
        double[] factors = Vectors.of(
                norms.length,
                i -> norms[i] == 0
                        ? 0
                        : Math.scalb(Math.pow(gammaMantissa, i), exponents[i] + i * gammaExponent - top));
        double largest = used.length == 0 ? 1 : Vectors.maxAbs(Vectors.times(factors, norms));
        IntStream.range(0, norms.length)
                .forEach(i -> coefficients.add(moderate.get(i).times(factors[i] / largest)));
    }

    /** The 2-norm, without a factorization where the matrix is diagonal. */
    private static double norm(Matrix a) {
        return a.equals(Matrices.diagonal(a.diagonal())) ? a.maxAbs() : Norms.two(a);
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
        return order() * degree() * EPS;
    }

    /** The backward error that is allowed. */
    double delta() {
        return SpectrumChecks.LIMIT * u();
    }

    /** The point of the eigenvalue alpha / beta, of which one must not be zero. */
    Point point(Complex alpha, Complex beta) {
        if (alpha.isZero() || beta.isZero()) {
            return Point.along(alpha, beta);
        }
        int shift = Math.max(exponent(alpha) - gammaExponent, exponent(beta));
        return Point.along(alpha.scalb(-gammaExponent - shift).dividedBy(gammaMantissa), beta.scalb(-shift));
    }

    private static int exponent(Complex z) {
        return Math.getExponent(Math.max(Math.abs(z.re()), Math.abs(z.im())));
    }

    double weight(Point z) {
        return IntStream.rangeClosed(0, degree())
                .mapToDouble(i -> monomial(z, i).abs())
                .sum();
    }

    /** P(z) / w(z). */
    Matrix at(Point z) {
        double weight = weight(z);
        return IntStream.rangeClosed(0, degree())
                .mapToObj(i -> coefficient(i).times(monomial(z, i).dividedBy(weight)))
                .reduce(Matrix::plus)
                .orElseThrow();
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
        Complex product = Complex.ONE;
        for (int k = 0; k < degree(); k++) {
            product = product.times(k < i ? z.a() : z.b());
        }
        return product;
    }
}
