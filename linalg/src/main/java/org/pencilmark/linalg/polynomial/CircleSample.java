package org.pencilmark.linalg.polynomial;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.pencilmark.api.Complex;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Vectors;

/**
 * The determinant and the adjugate of a matrix polynomial at n d + 1 equally spaced points of a circle, which fix both.
 *
 * @param exponent the base-2 logarithm of the radius
 * @param determinantScale how far a relative change in the coefficients moves the determinant there, to first order
 * @param adjugateScale the same for the adjugate
 */
public record CircleSample(
        int exponent, List<Complex> points, List<Adjugate> values, double determinantScale, double adjugateScale) {
    private static final int CIRCLES = 5;

    /**
     * Samples first the unit circle, and then up to five more between the smallest latent root and the largest. One circle resolves
     * only the coefficients that dominate on it.
     *
     * @param turn the angle of the first point, as a share of that between two points
     */
    public static List<CircleSample> across(BalancedPolynomial p, double turn) {
        List<Complex> roots = p.roots();
        int reach = Math.min(20, 400 / roots.size());
        ToIntFunction<Complex> exponent =
                root -> Math.max(-reach, Math.min(reach, Math.getExponent(root.abs() * Math.sqrt(2))));
        int least = exponent.applyAsInt(roots.get(0));
        int most = exponent.applyAsInt(roots.get(roots.size() - 1));
        return IntStream.concat(
                        IntStream.of(0),
                        IntStream.range(0, CIRCLES).map(k -> least + k * (most - least) / (CIRCLES - 1)))
                .distinct()
                .mapToObj(chosen -> of(p.scaled(), chosen, turn))
                .toList();
    }

    private static CircleSample of(MatrixPolynomial p, int exponent, double turn) {
        int n = p.order();
        int count = n * p.degree() + 1;
        List<Complex> points = IntStream.range(0, count)
                .mapToObj(k -> Complex.polar(Math.scalb(1.0, exponent), 2 * Math.PI * (k + turn) / count))
                .toList();
        List<Adjugate> values = points.stream().map(z -> Adjugate.of(p.at(z))).toList();
        double size = IntStream.rangeClosed(0, p.degree())
                .mapToDouble(k -> Math.scalb(Norms.frobenius(p.coefficient(k)), k * exponent))
                .sum();
        return new CircleSample(
                exponent,
                points,
                values,
                size * largestProduct(values, n - 1),
                n == 1 ? 1 : size * largestProduct(values, n - 2));
    }

    private static double largestProduct(List<Adjugate> values, int factors) {
        return Vectors.max(
                values.size(),
                k -> Arrays.stream(values.get(k).singularValues(), 0, factors).reduce(1, (x, y) -> x * y));
    }
}
