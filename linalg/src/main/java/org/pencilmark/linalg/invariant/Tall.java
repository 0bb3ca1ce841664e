package org.pencilmark.linalg.invariant;

import java.util.SplittableRandom;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Vectors;

/** Arithmetic on dense matrices with many rows and few columns, real or complex. */
public final class Tall {
    private Tall() {}

    /** The Frobenius norm, without the modulus of each entry that {@link Norms} takes. */
    public static double norm(Matrix x) {
        double re = Vectors.norm(x.realPart().toColumnMajor());
        return x.isReal() ? re : new Complex(re, Vectors.norm(x.imaginaryPart().toColumnMajor())).abs();
    }

    public static Matrix unit(Matrix x) {
        return x.dividedBy(norm(x));
    }

    /** The same direction, scaled without rounding so that the largest entry is near 1. */
    public static Matrix moderate(Matrix x) {
        return x.scalb(-exponent(x));
    }

    /** The exponent of the largest real or imaginary part. */
    static int exponent(Matrix x) {
        return Math.getExponent(Math.max(
                x.realPart().maxAbs(), x.isReal() ? 0 : x.imaginaryPart().maxAbs()));
    }

    /** The trace of X* Y. */
    public static Complex dot(Matrix x, Matrix y) {
        double[] a = x.realPart().toColumnMajor();
        double[] b = x.imaginaryPart().toColumnMajor();
        double[] c = y.realPart().toColumnMajor();
        double[] d = y.imaginaryPart().toColumnMajor();
        return new Complex(Vectors.dot(a, c) + Vectors.dot(b, d), Vectors.dot(a, d) - Vectors.dot(b, c));
    }

    /** The rows from {@code from} up to, but not including, {@code to}. */
    public static Matrix rows(Matrix x, int from, int to) {
        return x.block(from, to, 0, x.cols());
    }

    /** A complex matrix with entries spread evenly over a square about 0, which depends only on the seed. */
    public static Matrix random(int rows, int cols, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Matrix.Entries next = (i, j) -> random.nextDouble() - 0.5;
        return Matrix.complex(Matrix.of(rows, cols, next), Matrix.of(rows, cols, next));
    }

    /** z I. */
    public static Matrix scalar(int order, Complex z) {
        return Matrix.ofComplex(order, order, (i, j) -> i == j ? z : Complex.ZERO);
    }
}
