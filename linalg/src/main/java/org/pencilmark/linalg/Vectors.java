package org.pencilmark.linalg;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;

/** Arithmetic on real vectors. No method changes its arguments, and each maximum or norm passes a NaN on. */
public final class Vectors {
    private Vectors() {}

    public static double[] of(int length, IntToDoubleFunction entry) {
        double[] x = new double[length];
        Arrays.setAll(x, entry);
        return x;
    }

    public static double[] filled(int length, double value) {
        return of(length, i -> value);
    }

    /** The vector with a 1 at one index, and zeros elsewhere. */
    public static double[] unit(int length, int index) {
        return of(length, i -> i == index ? 1 : 0);
    }

    public static double[] map(double[] x, DoubleUnaryOperator function) {
        return of(x.length, i -> function.applyAsDouble(x[i]));
    }

    public static double[] plus(double[] x, double[] y) {
        return plus(x, 1, y);
    }

    /** x + t y. */
    public static double[] plus(double[] x, double t, double[] y) {
        double[] sum = new double[commonLength(x, y)];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = x[i] + t * y[i];
        }
        return sum;
    }

    public static double[] minus(double[] x, double[] y) {
        return plus(x, -1, y);
    }

    public static double[] times(double[] x, double factor) {
        return map(x, entry -> entry * factor);
    }

    /** The product entry by entry. */
    public static double[] times(double[] x, double[] y) {
        return of(commonLength(x, y), i -> x[i] * y[i]);
    }

    /** The quotient entry by entry. */
    public static double[] dividedBy(double[] x, double[] y) {
        return of(commonLength(x, y), i -> x[i] / y[i]);
    }

    public static double[] abs(double[] x) {
        return map(x, Math::abs);
    }

    /** max(x, 0). */
    public static double[] positivePart(double[] x) {
        return map(x, entry -> Math.max(entry, 0));
    }

    public static double[] select(double[] x, int[] indices) {
        return of(indices.length, i -> x[indices[i]]);
    }

    /** The vector of a length that has the given entries at some indices, and zeros elsewhere. */
    public static double[] scatter(double[] entries, int[] indices, int length) {
        double[] x = new double[length];
        for (int k = 0; k < indices.length; k++) {
            x[indices[k]] = entries[k];
        }
        return x;
    }

    /** x over its largest modulus. */
    public static double[] withUnitMaximum(double[] x) {
        double largest = maxAbs(x);
        return map(x, entry -> entry / largest);
    }

    /** x over its 2-norm. */
    public static double[] withUnitLength(double[] x) {
        double[] moderate = withUnitMaximum(x);
        return times(moderate, 1 / norm(moderate));
    }

    public static double[] concat(double[] x, double[] y) {
        return of(x.length + y.length, i -> i < x.length ? x[i] : y[i - x.length]);
    }

    public static double dot(double[] x, double[] y) {
        double sum = 0;
        for (int i = 0, n = commonLength(x, y); i < n; i++) {
            sum += x[i] * y[i];
        }
        return sum;
    }

    /** The largest of 0 and the first {@code count} values of a function. */
    public static double max(int count, IntToDoubleFunction value) {
        double largest = 0;
        for (int i = 0; i < count; i++) {
            largest = Math.max(largest, value.applyAsDouble(i));
        }
        return largest;
    }

    public static double maxAbs(double[] x) {
        return max(x.length, i -> Math.abs(x[i]));
    }

    /** The 2-norm, free of overflow and underflow. */
    public static double norm(double[] x) {
        double plain = dot(x, x);
        if (plain > 1e-280 && plain < 1e280) {
            return Math.sqrt(plain);
        }
        double largest = maxAbs(x);
        if (largest == 0 || !Double.isFinite(largest)) {
            return largest;
        }
        double[] scaled = map(x, entry -> entry / largest);
        return largest * Math.sqrt(dot(scaled, scaled));
    }

    public static boolean isFinite(double[] x) {
        return Double.isFinite(maxAbs(x));
    }

    private static int commonLength(double[] x, double[] y) {
        if (x.length != y.length) {
            throw new IllegalArgumentException("the lengths " + x.length + " and " + y.length + " differ");
        }
        return x.length;
    }
}
