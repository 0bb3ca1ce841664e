package org.pencilmark.linalg;

import java.util.Arrays;
import java.util.List;
import org.pencilmark.api.Matrix;

/**
 * Products that are as accurate as if computed in twice the working precision and then rounded (Ogita, Rump and
 * Oishi 2005). Residuals need them, since their terms cancel.
 */
public final class Compensated {
    private Compensated() {}

    public static double dot(double[] x, double[] y) {
        Sums sum = new Sums(new double[1]);
        for (int i = 0; i < x.length; i++) {
            sum.add(0, x[i], y[i]);
        }
        return sum.rounded()[0];
    }

    /** A x + b, for a real matrix, dense or sparse. */
    public static double[] affine(Matrix a, double[] x, double[] b) {
        Sums sums = new Sums(b.clone());
        a.forEachNonzero((i, j, entry) -> sums.add(i, entry, x[j]));
        return sums.rounded();
    }

    /** A B - C D, for real or complex matrices, dense or sparse. The result is dense. */
    public static Matrix difference(Matrix a, Matrix b, Matrix c, Matrix d) {
        return sumOfProducts(List.of(a, c.negate()), List.of(b, d));
    }

    /** The sum of the products of corresponding matrices of two lists. The result is dense. */
    public static Matrix sumOfProducts(List<Matrix> lefts, List<Matrix> rights) {
        int rows = lefts.get(0).rows();
        int cols = rights.get(0).cols();
        Sums re = new Sums(new double[Math.multiplyExact(rows, cols)]);
        Sums im = new Sums(new double[rows * cols]);
        for (int k = 0; k < lefts.size(); k++) {
            Matrix a = lefts.get(k);
            Matrix b = rights.get(k);
            if (a.rows() != rows || a.cols() != b.rows() || b.cols() != cols) {
                throw new IllegalArgumentException(
                        a.shape() + " times " + b.shape() + " is not " + rows + " x " + cols);
            }
            re.addProduct(a.realPart(), b.realPart());
            if (!b.isReal()) {
                im.addProduct(a.realPart(), b.imaginaryPart());
            }
            if (!a.isReal()) {
                im.addProduct(a.imaginaryPart(), b.realPart());
                re.addProduct(a.imaginaryPart().negate(), b.imaginaryPart());
            }
        }
        return Matrix.complex(
                Matrix.ofColumnMajor(rows, cols, re.rounded()), Matrix.ofColumnMajor(rows, cols, im.rounded()));
    }

    /** Running sums, each with the rounding errors that it has made so far. */
    private static final class Sums {
        private final double[] sums;
        private final double[] errors;

        Sums(double[] start) {
            sums = start;
            errors = new double[start.length];
        }

        void add(int place, double x, double y) {
            double product = x * y;
            double sum = sums[place] + product;
            double taken = sum - sums[place];
            errors[place] += Math.fma(x, y, -product) + ((sums[place] - (sum - taken)) + (product - taken));
            sums[place] = sum;
        }

        void addProduct(Matrix a, Matrix b) {
            CompressedColumns left = CompressedColumns.of(a);
            if (!a.isEmpty() && left.starts()[a.cols()] == (long) a.rows() * a.cols()) {
                addFullProduct(a.transpose().toRows(), b.transpose().toRows());
                return;
            }
            int[] rows = left.rows();
            double[] values = left.values();
            b.forEachNonzero((k, j, factor) -> {
                for (int p = left.starts()[k], end = left.starts()[k + 1], column = j * a.rows(); p < end; p++) {
                    add(column + rows[p], values[p], factor);
                }
            });
        }

        /** The same sums for an A with no zeros, given by columns: loops over whole arrays are vectorized. */
        private void addFullProduct(double[][] a, double[][] b) {
            int rows = a[0].length;
            for (int j = 0; j < b.length; j++) {
                Sums column = new Sums(Arrays.copyOfRange(sums, j * rows, (j + 1) * rows));
                System.arraycopy(errors, j * rows, column.errors, 0, rows);
                for (int k = 0; k < a.length; k++) {
                    if (b[j][k] != 0) {
                        column.addMultiple(a[k], b[j][k]);
                    }
                }
                System.arraycopy(column.sums, 0, sums, j * rows, rows);
                System.arraycopy(column.errors, 0, errors, j * rows, rows);
            }
        }

        private void addMultiple(double[] x, double factor) {
            for (int i = 0; i < x.length; i++) {
                add(i, x[i], factor);
            }
        }

        double[] rounded() {
            return Vectors.plus(sums, errors);
        }
    }
}
