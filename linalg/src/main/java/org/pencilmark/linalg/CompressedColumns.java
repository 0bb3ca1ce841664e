package org.pencilmark.linalg;

import org.pencilmark.api.Matrix;

/**
 * The nonzero entries of a real matrix as flat arrays, for hot loops: column j is at the places from {@code starts[j]}
 * up to {@code starts[j + 1]}, with its rows ascending.
 */
public record CompressedColumns(int[] starts, int[] rows, double[] values) {
    public static CompressedColumns of(Matrix a) {
        int[] starts = new int[a.cols() + 1];
        a.forEachNonzero((i, j, value) -> starts[j + 1]++);
        for (int j = 0; j < a.cols(); j++) {
            starts[j + 1] += starts[j];
        }
        int[] rows = new int[starts[a.cols()]];
        double[] values = new double[rows.length];
        int[] next = starts.clone();
        a.forEachNonzero((i, j, value) -> {
            rows[next[j]] = i;
            values[next[j]++] = value;
        });
        return new CompressedColumns(starts, rows, values);
    }
}
