package org.pencilmark.linalg;

import java.util.function.ToDoubleFunction;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrix;

/** The powers of two that bring a matrix, or its rows or columns, to entries of about 1 without rounding. */
public final class Scales {
    /** Below every sum of three true exponents, so that a zero matrix never sets a scale. */
    private static final int OF_ZERO = -10_000;

    private Scales() {}

    /** The binary exponent of the largest entry. That of a zero matrix is far below any other. */
    public static int exponent(Matrix a) {
        double largest = a.maxAbs();
        return largest == 0 ? OF_ZERO : Math.getExponent(largest);
    }

    /** As {@link #exponent(Matrix)}, but 0 for a zero matrix, for a scale that is also applied to other data. */
    public static int exponentOrZero(Matrix a) {
        double largest = a.maxAbs();
        return largest == 0 ? 0 : Math.getExponent(largest);
    }

    /** The binary exponent of a norm, which itself may overflow; 0 for a zero matrix. */
    public static int exponentOfNorm(Matrix a, ToDoubleFunction<Matrix> norm) {
        int ofEntries = exponent(a);
        return ofEntries == OF_ZERO ? 0 : ofEntries + Math.getExponent(norm.applyAsDouble(a.scalb(-ofEntries)));
    }

    /** The binary exponent of the larger part. */
    public static int exponent(Complex z) {
        return Math.getExponent(Math.max(Math.abs(z.re()), Math.abs(z.im())));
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

    /** The {@link #reciprocal} of each size, and 1 for a size of 0. */
    public static double[] reciprocals(double[] sizes) {
        return Vectors.map(sizes, size -> size == 0 ? 1 : reciprocal(size));
    }

    /** The power of two by which a size comes to lie between 1 and 2. */
    public static double reciprocal(double size) {
        return Math.scalb(1.0, -Math.getExponent(size));
    }
}
