package org.pencilmark.linalg.textbook;

import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Vectors;

/** The powers of two that bring a matrix, or its rows or columns, to entries of about 1 without rounding. */
public final class Scales {
    /** Below every sum of three true exponents, so that a zero matrix never sets a scale. */
    private static final int OF_ZERO = -10_000;

    private Scales() {}

    /** The binary exponent of the largest entry. */
    public static int exponent(Matrix a) {
        double largest = a.maxAbs();
        return largest == 0 ? OF_ZERO : Math.getExponent(largest);
    }

    /** The dense multiple of a matrix whose largest entry is between 1 and 2. */
    public static Matrix normalized(Matrix a) {
        return a.toDense().scalb(-exponent(a));
    }

    /** The factor that normalizes each row. */
    public static double[] ofRows(Matrix a) {
        return Vectors.map(Norms.rowMaxima(a), Scales::reciprocal);
    }

    /** The factor that normalizes each column. */
    public static double[] ofColumns(Matrix a) {
        return Vectors.map(Norms.columnMaxima(a), Scales::reciprocal);
    }

    /** The power of two by which a size comes to lie between 1 and 2. */
    public static double reciprocal(double size) {
        return Math.scalb(1.0, -Math.getExponent(size));
    }
}
