package org.pencilmark.reference.complementarity;

import java.util.Map;
import java.util.TreeMap;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Vectors;

/** The inverse of a principal submatrix of M, padded with zeros to order n, and updated by bordering. */
final class BlockInverse {
    private final Matrix m;
    private final Map<Integer, double[]> columns = new TreeMap<>();

    BlockInverse(Matrix m, Support support, Matrix inverse) {
        this.m = m;
        int[] indices = support.indices();
        for (int k = 0; k < indices.length; k++) {
            columns.put(indices[k], support.spread(inverse.column(k).toColumnMajor(), m.rows()));
        }
    }

    double[] times(double[] b) {
        double[] x = new double[b.length];
        columns.forEach((j, column) -> Columns.add(x, b[j], column));
        return x;
    }

    /** Adds an index to the submatrix, or removes it. A zero pivot leaves entries that are not finite. */
    void flip(int j) {
        double[] leaving = columns.remove(j);
        if (leaving == null) {
            border(j);
            return;
        }
        for (double[] column : columns.values()) {
            Columns.add(column, -column[j] / leaving[j], leaving);
            column[j] = 0;
        }
    }

    private void border(int j) {
        double[] row = m.selectRows(j).toColumnMajor();
        double[] u = times(m.column(j).toColumnMajor());
        double pivot = row[j] - Vectors.dot(row, u);
        u[j] = -1;
        for (double[] column : columns.values()) {
            Columns.add(column, Vectors.dot(row, column) / pivot, u);
        }
        columns.put(j, Vectors.times(u, -1 / pivot));
    }
}
