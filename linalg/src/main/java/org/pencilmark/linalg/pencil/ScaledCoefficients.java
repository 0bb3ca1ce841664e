package org.pencilmark.linalg.pencil;

import static org.pencilmark.linalg.Precision.EPS;
import static org.pencilmark.linalg.Scales.exponent;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.GeneralizedEigenpairs;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Scales;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.Vectors;

/**
 * A matrix polynomial scaled after Fan, Lin and Van Dooren (2004), as P(a, b) = sum of a^i b^(d - i) C_i. The variable
 * is divided by gamma so that the first and last nonzero C_i have equal 2-norms, and the largest norm is 1. No scale of
 * the data overflows.
 */
public final class ScaledCoefficients {
    /** Unit vectors (a, b) for infinity, zero, twelve points spread over the Riemann sphere, and one on its equator. */
    public static final List<Ratio> PROBES = Stream.of(
                    Stream.of(new Ratio(Complex.ONE, Complex.ZERO), new Ratio(Complex.ZERO, Complex.ONE)),
                    IntStream.range(0, 12).mapToObj(k -> onSphere((k + 0.5) / 12, 1 + 2.4 * k)),
                    Stream.of(onSphere(0.5, 0.7)))
            .flatMap(Function.identity())
            .toList();

    private final List<Matrix> coefficients;
    private final double[] norms;
    private final Gamma gamma;
    private final double[] columnFactors;

    /** The number alpha / beta, which may be infinite or beyond the range of a double. */
    public record Ratio(Complex alpha, Complex beta) {}

    private record Gamma(double mantissa, int exponent) {}

    /** Takes C_i as factors[i] times shapes[i], up to a common factor. */
    private ScaledCoefficients(
            List<Matrix> shapes, double[] shapeNorms, double[] factors, Gamma gamma, double[] columnFactors) {
        double[] sizes = Vectors.times(shapeNorms, factors);
        double largest = Vectors.maxAbs(sizes) == 0 ? 1 : Vectors.maxAbs(sizes);
        coefficients = IntStream.range(0, sizes.length)
                .mapToObj(i -> shapes.get(i).times(factors[i] / largest))
                .toList();
        norms = Vectors.map(sizes, size -> size / largest);
        this.gamma = gamma;
        this.columnFactors = columnFactors;
    }

    /** Scales A_0 to A_d, and makes them dense. */
    public static ScaledCoefficients of(List<Matrix> given) {
        int[] exponents =
                given.stream().mapToInt(a -> Math.getExponent(a.maxAbs())).toArray();
        List<Matrix> moderate = IntStream.range(0, given.size())
                .mapToObj(i -> given.get(i).toDense().scalb(-exponents[i]))
                .toList();
        double[] norms = normsOf(moderate);
        int[] used = IntStream.range(0, norms.length).filter(i -> norms[i] > 0).toArray();
        int lo = used.length == 0 ? 0 : used[0];
        int hi = used.length == 0 ? 0 : used[used.length - 1];
        int gap = exponents[lo] - exponents[hi];
        Gamma gamma = hi == lo
                ? new Gamma(1, 0)
                : new Gamma(
                        Math.pow(Math.scalb(norms[lo] / norms[hi], Math.floorMod(gap, hi - lo)), 1.0 / (hi - lo)),
                        Math.floorDiv(gap, hi - lo));
        int top = Arrays.stream(used)
                .map(i -> exponents[i] + i * gamma.exponent)
                .max()
                .orElse(0);
        double[] factors = Vectors.of(
                norms.length,
                i -> norms[i] == 0
                        ? 0
                        : Math.scalb(Math.pow(gamma.mantissa, i - lo), exponents[i] + i * gamma.exponent - top));
        return new ScaledCoefficients(
                moderate, norms, factors, gamma, Vectors.filled(given.get(0).cols(), 1));
    }

    /** The same variable, with the rows and then the columns of the sum of the |C_i| scaled to largest entry about 1. */
    public ScaledCoefficients equilibrated() {
        Matrix sum = coefficients.stream().map(Matrix::abs).reduce(Matrix::plus).orElseThrow();
        double[] rows = Scales.reciprocals(Norms.rowMaxima(sum));
        double[] columns = Scales.reciprocals(Norms.columnMaxima(sum.scaleRows(rows)));
        List<Matrix> even = coefficients.stream()
                .map(c -> c.scaleRows(rows).scaleColumns(columns))
                .toList();
        return new ScaledCoefficients(
                even, normsOf(even), Vectors.filled(even.size(), 1), gamma, Vectors.times(columnFactors, columns));
    }

    /** C_0 to C_d. */
    public List<Matrix> coefficients() {
        return coefficients;
    }

    /** The 2-norm of C_i. */
    public double norm(int i) {
        return norms[i];
    }

    /** The unit of backward errors: eps times the number of eigenvalues. */
    public double unit() {
        return coefficients.get(0).rows() * (norms.length - 1) * EPS;
    }

    /** An eigenvalue of the given polynomial, as one of the scaled. */
    public Ratio scaled(Complex alpha, Complex beta) {
        if (alpha.isZero() || beta.isZero()) {
            return new Ratio(alpha.scalb(-exponent(alpha)), beta.scalb(-exponent(beta)));
        }
        int shift = Math.max(exponent(alpha) - gamma.exponent, exponent(beta));
        return new Ratio(alpha.scalb(-gamma.exponent - shift).dividedBy(gamma.mantissa), beta.scalb(-shift));
    }

    /** Eigenpairs of the scaled polynomial, as those of the given one. A huge gamma is shared by alpha and beta. */
    public GeneralizedEigenpairs unscaled(GeneralizedEigenpairs pairs) {
        int onBeta = Math.abs(gamma.exponent) > 512 ? gamma.exponent / 2 : 0;
        int count = pairs.alpha().size();
        IntUnaryOperator size = i ->
                Math.max(exponent(pairs.alpha().get(i)), exponent(pairs.beta().get(i)));
        return new GeneralizedEigenpairs(
                ComplexVector.of(
                        count,
                        i -> pairs.alpha()
                                .get(i)
                                .times(gamma.mantissa)
                                .scalb(gamma.exponent - onBeta - size.applyAsInt(i))),
                ComplexVector.of(count, i -> pairs.beta().get(i).scalb(-onBeta - size.applyAsInt(i))),
                pairs.vectors().scaleRows(columnFactors));
    }

    /** a^i b^(d - i). */
    public Complex monomial(Complex a, Complex b, int i) {
        Complex product = Complex.ONE;
        for (int k = 0; k < norms.length - 1; k++) {
            product = product.times(k < i ? a : b);
        }
        return product;
    }

    /** w(a, b), the sum of the moduli of the monomials. */
    public double weight(Complex a, Complex b) {
        return IntStream.range(0, norms.length)
                .mapToDouble(i -> monomial(a, b, i).abs())
                .sum();
    }

    /** P(a, b) / w(a, b), whose smallest singular value is the backward error of a / b as an eigenvalue. */
    public Matrix at(Complex a, Complex b) {
        double weight = weight(a, b);
        return IntStream.range(0, norms.length)
                .mapToObj(i -> coefficients.get(i).times(monomial(a, b, i).dividedBy(weight)))
                .reduce(Matrix::plus)
                .orElseThrow();
    }

    /** Whether each of the {@link #PROBES} is an eigenvalue to within a backward error, as in a singular polynomial. */
    public boolean isSingularWithin(double error) {
        // From the equator down, since zero and infinity are often eigenvalues.
        return IntStream.rangeClosed(1, PROBES.size())
                .mapToObj(k -> PROBES.get(PROBES.size() - k))
                .allMatch(z -> Svd.smallest(at(z.alpha, z.beta)) <= error);
    }

    private static Ratio onSphere(double height, double angle) {
        return new Ratio(Complex.polar(Math.sqrt(height), angle), Complex.of(Math.sqrt(1 - height)));
    }

    /** A diagonal matrix needs no factorization. */
    private static double[] normsOf(List<Matrix> matrices) {
        return matrices.stream()
                .mapToDouble(a -> a.equals(Matrices.diagonal(a.diagonal())) ? a.maxAbs() : Norms.two(a))
                .toArray();
    }
}
