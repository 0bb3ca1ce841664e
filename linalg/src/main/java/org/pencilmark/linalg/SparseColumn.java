package org.pencilmark.linalg;

import org.pencilmark.api.Complex;

/**
 * One column of a sparse factor.
 *
 * @param im empty in a real factor
 */
record SparseColumn(int[] rows, double[] re, double[] im) {
    private static final double[] REAL = {};

    /** A dense work vector, whose imaginary part stays zero beside a real factor. */
    record Work(double[] re, double[] im) {
        Work(int n) {
            this(new double[n], new double[n]);
        }

        Complex get(int i) {
            return new Complex(re[i], im[i]);
        }

        void set(int i, Complex value) {
            re[i] = value.re();
            im[i] = value.im();
        }

        double size(int i) {
            return Math.abs(re[i]) + Math.abs(im[i]);
        }
    }

    /** Takes some entries out of a work vector, and leaves zeros there. */
    static SparseColumn take(Work x, int[] rows, boolean complex) {
        SparseColumn column = new SparseColumn(rows, new double[rows.length], complex ? new double[rows.length] : REAL);
        for (int p = 0; p < rows.length; p++) {
            column.re[p] = x.re[rows[p]];
            if (complex) {
                column.im[p] = x.im[rows[p]];
            }
            x.set(rows[p], Complex.ZERO);
        }
        return column;
    }

    /** x -= factor times this column. */
    void subtractFrom(Work x, Complex factor) {
        double a = factor.re();
        double b = factor.im();
        if (im.length == 0) {
            for (int p = 0; p < rows.length; p++) {
                x.re[rows[p]] -= a * re[p];
            }
            return;
        }
        for (int p = 0; p < rows.length; p++) {
            x.re[rows[p]] -= a * re[p] - b * im[p];
            x.im[rows[p]] -= a * im[p] + b * re[p];
        }
    }

    /** The conjugate transpose of this column, times x. */
    Complex dot(Work x) {
        double a = 0;
        double b = 0;
        for (int p = 0; p < rows.length; p++) {
            double imaginary = im.length == 0 ? 0 : im[p];
            a += re[p] * x.re[rows[p]] + imaginary * x.im[rows[p]];
            b += re[p] * x.im[rows[p]] - imaginary * x.re[rows[p]];
        }
        return new Complex(a, b);
    }
}
