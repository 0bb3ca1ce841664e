package org.pencilmark.reference.periodic;

import static org.pencilmark.linalg.Blas.product;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Blas;
import org.pencilmark.linalg.Vectors;

/** A square matrix that is changed in place. Each column is an array of its own, so that loops down it vectorize. */
final class WorkMatrix {
    private final double[][] re;
    private final double @Nullable [][] im;

    WorkMatrix(Matrix a, boolean complex) {
        re = columns(a.realPart());
        im = complex ? columns(a.imaginaryPart()) : null;
    }

    private static double[][] columns(Matrix a) {
        double[] entries = a.toColumnMajor();
        int n = a.rows();
        return IntStream.range(0, n)
                .mapToObj(j -> Arrays.copyOfRange(entries, j * n, (j + 1) * n))
                .toArray(double[][]::new);
    }

    Complex at(int i, int j) {
        return new Complex(re[j][i], im == null ? 0 : im[j][i]);
    }

    double abs(int i, int j) {
        return im == null ? Math.abs(re[j][i]) : at(i, j).abs();
    }

    void clear(int i, int j) {
        set(i, j, Complex.ZERO);
    }

    /** The diagonal block of the given order that starts at (from, from). */
    Matrix block(int from, int order) {
        return im == null
                ? Matrix.of(order, order, (i, j) -> re[from + j][from + i])
                : Matrix.ofComplex(order, order, (i, j) -> at(from + i, from + j));
    }

    /** This times 2^exponent. */
    Matrix toMatrix(int exponent) {
        double factor = Math.scalb(1.0, exponent);
        return im == null ? joined(re, factor) : Matrix.complex(joined(re, factor), joined(im, factor));
    }

    private static Matrix joined(double[][] columns, double factor) {
        int n = columns.length;
        double[] entries = new double[n * n];
        for (int j = 0; j < n; j++) {
            for (int i = 0; i < n; i++) {
                entries[i + j * n] = factor * columns[j][i];
            }
        }
        return Matrix.ofColumnMajor(n, n, entries);
    }

    /** The Frobenius norm. */
    double norm() {
        return Math.hypot(norm(re), im == null ? 0 : norm(im));
    }

    private static double norm(double[][] columns) {
        return Vectors.norm(Vectors.of(columns.length, j -> Vectors.norm(columns[j])));
    }

    void clearBelowDiagonal() {
        for (int j = 0; j < re.length; j++) {
            for (int i = j + 1; i < re.length; i++) {
                clear(i, j);
            }
        }
    }

    /** Multiplies rows i and i + 1 by Z*, in the columns from {@code first} to {@code last}. */
    void rotateRows(int i, Rotation z, int first, int last) {
        double c = z.c();
        double s = z.sRe();
        for (int j = first; j <= last; j++) {
            if (im == null) {
                double[] column = re[j];
                double x = column[i];
                double y = column[i + 1];
                column[i] = c * x + s * y;
                column[i + 1] = c * y - s * x;
            } else {
                rotate(im, i, j, i + 1, j, c, s, -z.sIm());
            }
        }
    }

    /** Multiplies columns j and j + 1 by Z, in the rows from {@code first} to {@code last}. */
    void rotateColumns(int j, Rotation z, int first, int last) {
        double c = z.c();
        double s = z.sRe();
        if (im != null) {
            for (int i = first; i <= last; i++) {
                rotate(im, i, j, i, j + 1, c, s, z.sIm());
            }
            return;
        }
        double[] left = re[j];
        double[] right = re[j + 1];
        for (int i = first; i <= last; i++) {
            double x = left[i];
            double y = right[i];
            left[i] = c * x + s * y;
            right[i] = c * y - s * x;
        }
    }

    /** Rotates rows i + 1 and i + 2 by the lower rotation, and then rows i and i + 1 by the upper, in one pass. */
    void rotateThreeRows(int i, Rotation lower, Rotation upper, int first, int last) {
        if (im != null) {
            rotateRows(i + 1, lower, first, last);
            rotateRows(i, upper, first, last);
            return;
        }
        double c = lower.c();
        double s = lower.sRe();
        double upperC = upper.c();
        double upperS = upper.sRe();
        for (int j = first; j <= last; j++) {
            double[] column = re[j];
            double x = column[i];
            double y = column[i + 1];
            double z = column[i + 2];
            double middle = c * y + s * z;
            column[i] = upperC * x + upperS * middle;
            column[i + 1] = upperC * middle - upperS * x;
            column[i + 2] = c * z - s * y;
        }
    }

    /** The same for the columns j to j + 2. */
    void rotateThreeColumns(int j, Rotation lower, Rotation upper, int first, int last) {
        if (im != null) {
            rotateColumns(j + 1, lower, first, last);
            rotateColumns(j, upper, first, last);
            return;
        }
        double c = lower.c();
        double s = lower.sRe();
        double upperC = upper.c();
        double upperS = upper.sRe();
        double[] left = re[j];
        double[] centre = re[j + 1];
        double[] right = re[j + 2];
        for (int i = first; i <= last; i++) {
            double x = left[i];
            double y = centre[i];
            double z = right[i];
            double middle = c * y + s * z;
            left[i] = upperC * x + upperS * middle;
            centre[i] = upperC * middle - upperS * x;
            right[i] = c * z - s * y;
        }
    }

    /** Takes x at (i, j) and y at (k, l) to c x + s y and c y - conj(s) x. */
    private void rotate(double[][] imaginary, int i, int j, int k, int l, double c, double sRe, double sIm) {
        double xRe = re[j][i];
        double xIm = imaginary[j][i];
        double yRe = re[l][k];
        double yIm = imaginary[l][k];
        re[j][i] = c * xRe + sRe * yRe - sIm * yIm;
        imaginary[j][i] = c * xIm + sRe * yIm + sIm * yRe;
        re[l][k] = c * yRe - sRe * xRe - sIm * xIm;
        imaginary[l][k] = c * yIm - sRe * xIm + sIm * xRe;
    }

    /** Multiplies the rows that start at {@code from} by the adjoint of a small Z. */
    void transformRows(int from, Matrix z) {
        Matrix result = Blas.adjointProduct(z, Matrix.ofComplex(z.rows(), re.length, (i, j) -> at(from + i, j)));
        put(from, 0, result);
    }

    /** Multiplies the columns that start at {@code from} by a small Z. */
    void transformColumns(int from, Matrix z) {
        put(0, from, product(Matrix.ofComplex(re.length, z.rows(), (i, j) -> at(i, from + j)), z));
    }

    private void put(int row, int column, Matrix block) {
        for (int j = 0; j < block.cols(); j++) {
            for (int i = 0; i < block.rows(); i++) {
                set(row + i, column + j, block.at(i, j));
            }
        }
    }

    private void set(int i, int j, Complex value) {
        re[j][i] = value.re();
        if (im != null) {
            im[j][i] = value.im();
        }
    }
}
