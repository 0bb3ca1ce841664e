package org.pencilmark.linalg.cone;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pencilmark.api.cone.ConePencil;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Scales;

/**
 * A pencil scaled so that its outermost nonzero coefficients have about the same norm, and the largest norm is between
 * 1 and 2. The factors are powers of two, so no entry is rounded and a multiple eigenvalue stays multiple.
 *
 * @param pencil 2^exponent M(2^-stretch &lambda;)
 */
public record BalancedPencil(ConePencil pencil, int exponent, int stretch, RowNorms norms) {

    public static BalancedPencil of(ConePencil given) {
        int[] terms = IntStream.rangeClosed(0, given.degree())
                .filter(k -> given.coefficients().get(k).maxAbs() > 0)
                .toArray();
        if (terms.length == 0) {
            return unscaled(given);
        }
        int[] sizes = given.coefficients().stream()
                .mapToInt(c -> Scales.exponentOfNorm(c, Norms::infinity))
                .toArray();
        int low = terms[0];
        int high = terms[terms.length - 1];
        int stretch = low == high ? 0 : (sizes[high] - sizes[low]) / (high - low);
        int exponent =
                -Arrays.stream(terms).map(k -> sizes[k] - k * stretch).max().orElseThrow();
        ConePencil scaled = given.scalb(exponent, stretch);
        return new BalancedPencil(scaled, exponent, stretch, RowNorms.of(scaled.coefficients()));
    }

    /** The pencil as it is, for a method that is defined on the raw data. */
    public static BalancedPencil unscaled(ConePencil given) {
        return new BalancedPencil(given, 0, 0, RowNorms.of(given.coefficients()));
    }

    /** An eigenvalue of this pencil, or a distance between two, in the units of the given one. */
    public double toGiven(double lambda) {
        return Math.scalb(lambda, -stretch);
    }

    public double fromGiven(double lambda) {
        return Math.scalb(lambda, stretch);
    }
}
