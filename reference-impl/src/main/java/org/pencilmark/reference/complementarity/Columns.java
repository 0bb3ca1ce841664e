package org.pencilmark.reference.complementarity;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.CompressedColumns;
import org.pencilmark.linalg.Norms;

/** A real square matrix with one array a column, for the loops that run at every step. A sparse one stays sparse. */
final class Columns {
    private final Matrix m;
    private final int n;
    private final double[][] values;

    /** The rows of each column's values; null if the matrix is dense. */
    private final int @Nullable [][] rows;

    Columns(Matrix m) {
        this.m = m;
        n = m.rows();
        values = new double[n][];
        if (m.isSparse()) {
            CompressedColumns all = CompressedColumns.of(m);
            rows = new int[n][];
            for (int j = 0; j < n; j++) {
                rows[j] = Arrays.copyOfRange(all.rows(), all.starts()[j], all.starts()[j + 1]);
                values[j] = Arrays.copyOfRange(all.values(), all.starts()[j], all.starts()[j + 1]);
            }
        } else {
            double[] all = m.toColumnMajor();
            rows = null;
            Arrays.setAll(values, j -> Arrays.copyOfRange(all, j * n, (j + 1) * n));
        }
    }

    /** y += t x. */
    static void add(double[] y, double t, double[] x) {
        for (int i = 0; i < x.length; i++) {
            y[i] += t * x[i];
        }
    }

    /** y += t times column j. */
    void addColumn(double[] y, double t, int j) {
        if (t == 0) {
            return;
        }
        if (rows == null) {
            add(y, t, values[j]);
        } else {
            for (int p = 0; p < rows[j].length; p++) {
                y[rows[j][p]] += t * values[j][p];
            }
        }
    }

    /** M x + q. */
    double[] affine(double[] x, double[] q) {
        double[] y = q.clone();
        for (int j = 0; j < n; j++) {
            addColumn(y, x[j], j);
        }
        return y;
    }

    /** |M| |x|. */
    double[] moduliTimes(double[] x) {
        double[] y = new double[n];
        for (int j = 0; j < n; j++) {
            double[] column = values[j];
            double t = x[j];
            if (rows != null) {
                for (int p = 0; p < column.length; p++) {
                    y[rows[j][p]] += Math.abs(t * column[p]);
                }
            } else if (t != 0) {
                for (int i = 0; i < column.length; i++) {
                    y[i] += Math.abs(t * column[i]);
                }
            }
        }
        return y;
    }

    double[] columnMaxima() {
        double[] largest = new double[n];
        for (int j = 0; j < n; j++) {
            double size = 0;
            for (double entry : values[j]) {
                if (Math.abs(entry) > size) {
                    size = Math.abs(entry);
                }
            }
            largest[j] = size;
        }
        return largest;
    }

    /** The largest modulus in each row of M diag(scale). */
    double[] rowMaxima(double[] scale) {
        if (rows != null) {
            return Norms.rowMaxima(m.scaleColumns(scale));
        }
        double[] largest = new double[n];
        for (int j = 0; j < n; j++) {
            double[] column = values[j];
            double t = scale[j];
            for (int i = 0; i < column.length; i++) {
                largest[i] = Math.max(largest[i], Math.abs(t * column[i]));
            }
        }
        return largest;
    }

    /** The principal submatrix on some indices, with its rows multiplied by factors. */
    Matrix block(int[] indices, double[] factors) {
        if (rows != null) {
            return m.select(indices, indices).scaleRows(factors);
        }
        int k = indices.length;
        double[] block = new double[k * k];
        for (int j = 0; j < k; j++) {
            double[] column = values[indices[j]];
            for (int i = 0; i < k; i++) {
                block[i + j * k] = factors[i] * column[indices[i]];
            }
        }
        return Matrix.ofColumnMajor(k, k, block);
    }
}
