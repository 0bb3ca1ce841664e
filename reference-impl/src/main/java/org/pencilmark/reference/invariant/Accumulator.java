package org.pencilmark.reference.invariant;

import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Vectors;

/** A sum of multiples of dense matrices, built in place. A term may have fewer columns than the sum. */
final class Accumulator {
    private final int rows;
    private final int cols;
    private final double[] re;
    private final double[] im;

    Accumulator(int rows, int cols) {
        this.rows = rows;
        this.cols = cols;
        re = new double[rows * cols];
        im = new double[rows * cols];
    }

    static Accumulator of(Matrix term) {
        Accumulator sum = new Accumulator(term.rows(), term.cols());
        System.arraycopy(term.realPart().toColumnMajor(), 0, sum.re, 0, sum.re.length);
        if (!term.isReal()) {
            System.arraycopy(term.imaginaryPart().toColumnMajor(), 0, sum.im, 0, sum.im.length);
        }
        return sum;
    }

    void add(Complex factor, Accumulator term) {
        double a = factor.re();
        double b = factor.im();
        for (int k = 0; k < term.re.length; k++) {
            re[k] += a * term.re[k] - b * term.im[k];
            im[k] += a * term.im[k] + b * term.re[k];
        }
    }

    /** The trace of this* times the other. */
    Complex dot(Accumulator other) {
        return new Complex(
                Vectors.dot(re, other.re) + Vectors.dot(im, other.im),
                Vectors.dot(re, other.im) - Vectors.dot(im, other.re));
    }

    Matrix toMatrix() {
        return Matrix.complex(Matrix.ofColumnMajor(rows, cols, re), Matrix.ofColumnMajor(rows, cols, im));
    }
}
