package org.pencilmark.api;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Collects the entries of a real sparse matrix, in any order. Entries added at the same place are summed. */
public final class SparseBuilder {
    private final int rows;
    private final int cols;
    private int[] rowOf = new int[16];
    private int[] colOf = new int[16];
    private double[] valueOf = new double[16];
    private int count;

    public SparseBuilder(int rows, int cols) {
        if (rows < 0 || cols < 0) {
            throw new IllegalArgumentException("a matrix cannot be " + rows + " x " + cols);
        }
        this.rows = rows;
        this.cols = cols;
    }

    /** Adds a value to the entry at row i and column j, counted from 0. */
    public void add(int i, int j, double value) {
        if (i < 0 || i >= rows || j < 0 || j >= cols) {
            throw new IllegalArgumentException(
                    "entry (" + i + ", " + j + ") is outside a " + rows + " x " + cols + " matrix");
        }
        if (count == valueOf.length) {
            rowOf = Arrays.copyOf(rowOf, 2 * count);
            colOf = Arrays.copyOf(colOf, 2 * count);
            valueOf = Arrays.copyOf(valueOf, 2 * count);
        }
        rowOf[count] = i;
        colOf[count] = j;
        valueOf[count++] = value;
    }

    public Matrix build() {
        return new Matrix(compress(), null);
    }

    SparseStorage compress() {
        int[] order = sortedBy(
                colOf, cols, sortedBy(rowOf, rows, IntStream.range(0, count).toArray()));
        int[] starts = new int[cols + 1];
        int[] rowIndices = new int[count];
        double[] values = new double[count];
        int stored = 0;
        int previous = -1;
        for (int entry : order) {
            if (previous >= 0 && rowOf[previous] == rowOf[entry] && colOf[previous] == colOf[entry]) {
                values[stored - 1] += valueOf[entry];
            } else {
                rowIndices[stored] = rowOf[entry];
                values[stored++] = valueOf[entry];
                starts[colOf[entry] + 1]++;
            }
            previous = entry;
        }
        accumulate(starts);
        return new SparseStorage(rows, cols, starts, Arrays.copyOf(rowIndices, stored), Arrays.copyOf(values, stored));
    }

    /** A stable counting sort. */
    private static int[] sortedBy(int[] key, int keys, int[] entries) {
        int[] next = new int[keys + 1];
        for (int entry : entries) {
            next[key[entry] + 1]++;
        }
        accumulate(next);
        int[] sorted = new int[entries.length];
        for (int entry : entries) {
            sorted[next[key[entry]]++] = entry;
        }
        return sorted;
    }

    private static void accumulate(int[] counts) {
        for (int k = 1; k < counts.length; k++) {
            counts[k] += counts[k - 1];
        }
    }
}
