package org.pencilmark.api;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;

/** Compressed columns: column j is at {@code starts[j]} up to {@code starts[j + 1]}, with its rows ascending. */
record SparseStorage(int rows, int cols, int[] starts, int[] rowIndices, double[] values) implements Storage {

    static SparseStorage of(Storage source) {
        SparseBuilder builder = new SparseBuilder(source.rows(), source.cols());
        source.forEachNonzero(builder::add);
        return builder.compress();
    }

    @Override
    public double get(int i, int j) {
        int k = Arrays.binarySearch(rowIndices, starts[j], starts[j + 1], Objects.checkIndex(i, rows));
        return k >= 0 ? values[k] : 0;
    }

    @Override
    public void forEachNonzero(Matrix.EntryVisitor visitor) {
        for (int j = 0; j < cols; j++) {
            for (int k = starts[j]; k < starts[j + 1]; k++) {
                if (values[k] != 0) {
                    visitor.visit(rowIndices[k], j, values[k]);
                }
            }
        }
    }

    @Override
    public Storage map(EntryMapper mapper) {
        double[] result = new double[values.length];
        for (int j = 0; j < cols; j++) {
            for (int k = starts[j]; k < starts[j + 1]; k++) {
                result[k] = mapper.apply(rowIndices[k], j, values[k]);
            }
        }
        return new SparseStorage(rows, cols, starts, rowIndices, result);
    }

    @Override
    public Storage combine(Storage other, DoubleBinaryOperator operator) {
        if (other instanceof DenseStorage) {
            return dense().combine(other, operator);
        }
        SparseBuilder union = new SparseBuilder(rows, cols);
        forEachNonzero((i, j, value) -> union.add(i, j, 1));
        other.forEachNonzero((i, j, value) -> union.add(i, j, 1));
        return union.compress().map((i, j, count) -> operator.applyAsDouble(get(i, j), other.get(i, j)));
    }

    @Override
    public Storage transpose() {
        SparseBuilder builder = new SparseBuilder(cols, rows);
        forEachNonzero((i, j, value) -> builder.add(j, i, value));
        return builder.compress();
    }

    @Override
    public Storage select(int[] selectedRows, int[] selectedCols) {
        // A row may be selected more than once, so its new places form a linked list.
        int[] first = new int[rows];
        int[] next = new int[selectedRows.length];
        Arrays.fill(first, -1);
        for (int place = 0; place < selectedRows.length; place++) {
            next[place] = first[selectedRows[place]];
            first[selectedRows[place]] = place;
        }
        SparseBuilder builder = new SparseBuilder(selectedRows.length, selectedCols.length);
        for (int j = 0; j < selectedCols.length; j++) {
            for (int k = starts[selectedCols[j]]; k < starts[selectedCols[j] + 1]; k++) {
                for (int place = first[rowIndices[k]]; place >= 0; place = next[place]) {
                    builder.add(place, j, values[k]);
                }
            }
        }
        return builder.compress();
    }

    @Override
    public double[] times(double[] x) {
        double[] y = new double[rows];
        for (int j = 0; j < cols; j++) {
            for (int k = starts[j]; k < starts[j + 1]; k++) {
                y[rowIndices[k]] += values[k] * x[j];
            }
        }
        return y;
    }

    @Override
    public double[] transposeTimes(double[] x) {
        double[] y = new double[cols];
        for (int j = 0; j < cols; j++) {
            for (int k = starts[j]; k < starts[j + 1]; k++) {
                y[j] += values[k] * x[rowIndices[k]];
            }
        }
        return y;
    }

    @Override
    public DenseStorage dense() {
        DenseStorage result = DenseStorage.zeros(rows, cols);
        forEachNonzero((i, j, value) -> result.values()[i + j * rows] = value);
        return result;
    }
}
