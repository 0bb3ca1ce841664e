package org.pencilmark.reference.polynomial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.polynomial.MatrixPolynomial;

/** Counts the latent roots of a matrix polynomial without computing them (Bekhiti 2020). */
public final class LatentRoots {
    private LatentRoots() {}

    /** About how many lie in a disc: the trapezoidal rule for the integral of trace(P^-1 P') around it. */
    public static double countInDisc(MatrixPolynomial p, Complex centre, double radius, int points) {
        return IntStream.range(0, points)
                        .mapToObj(k -> Complex.polar(radius, 2 * Math.PI * (k + 0.5) / points))
                        .flatMap(offset -> {
                            Complex z = centre.plus(offset);
                            return Lu.of(p.at(z)).solve(p.derivative().at(z)).times(offset).diagonal().stream();
                        })
                        .mapToDouble(Complex::re)
                        .sum()
                / points;
    }

    /**
     * The nullity of the k x k block Toeplitz matrix of the Taylor coefficients at a root. It exceeds that for k - 1 by
     * the number of Jordan chains of length k or more.
     *
     * @param tolerance below which a singular value counts as zero, relative to the largest
     */
    public static int chainNullity(MatrixPolynomial p, Complex root, int k, double tolerance) {
        List<Matrix> taylor = new ArrayList<>();
        MatrixPolynomial derivative = p;
        for (int j = 1; j <= k; j++) {
            taylor.add(derivative.at(root));
            double factor = 1.0 / j;
            derivative = derivative.derivative().map(c -> c.times(factor));
        }
        double[] s = Svd.values(CompanionForms.ofBlocks(k, (i, j) -> i >= j ? taylor.get(i - j) : p.coefficient(-1)));
        return (int) Arrays.stream(s).filter(value -> value <= tolerance * s[0]).count();
    }
}
