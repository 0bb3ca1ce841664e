package org.pencilmark.api;

import java.util.Objects;
import java.util.function.DoubleBinaryOperator;

/** All entries, column by column. */
record DenseStorage(int rows, int cols, double[] values) implements Storage {
    DenseStorage {
        if (rows < 0 || cols < 0 || values.length != (long) rows * cols) {
            throw new IllegalArgumentException(values.length + " entries do not fill " + rows + " x " + cols);
        }
    }

    static DenseStorage zeros(int rows, int cols) {
        return new DenseStorage(rows, cols, new double[Math.multiplyExact(rows, cols)]);
    }

    static DenseStorage of(int rows, int cols, Matrix.Entries entries) {
        DenseStorage result = zeros(rows, cols);
        for (int j = 0, k = 0; j < cols; j++) {
            for (int i = 0; i < rows; i++) {
                result.values[k++] = entries.at(i, j);
            }
        }
        return result;
    }

    @Override
    public double get(int i, int j) {
        return values[Objects.checkIndex(i, rows) + j * rows];
    }

    @Override
    public void forEachNonzero(Matrix.EntryVisitor visitor) {
        for (int j = 0, k = 0; j < cols; j++) {
            for (int i = 0; i < rows; i++, k++) {
                if (values[k] != 0) {
                    visitor.visit(i, j, values[k]);
                }
            }
        }
    }

    @Override
    public Storage map(EntryMapper mapper) {
        double[] result = new double[values.length];
        for (int j = 0, k = 0; j < cols; j++) {
            for (int i = 0; i < rows; i++, k++) {
                result[k] = mapper.apply(i, j, values[k]);
            }
        }
        return new DenseStorage(rows, cols, result);
    }

    @Override
    public Storage combine(Storage other, DoubleBinaryOperator operator) {
        double[] right = other.dense().values;
        double[] result = new double[values.length];
        for (int k = 0; k < result.length; k++) {
            result[k] = operator.applyAsDouble(values[k], right[k]);
        }
        return new DenseStorage(rows, cols, result);
    }

    /** Scaling is so common that it has a loop of its own, which the compiler can vectorize. */
    @Override
    public Storage times(double factor) {
        double[] result = new double[values.length];
        for (int k = 0; k < result.length; k++) {
            result[k] = values[k] * factor;
        }
        return new DenseStorage(rows, cols, result);
    }

    @Override
    public Storage transpose() {
        double[] result = new double[values.length];
        for (int i = 0, k = 0; i < rows; i++) {
            for (int j = 0; j < cols; j++) {
                result[k++] = values[i + j * rows];
            }
        }
        return new DenseStorage(cols, rows, result);
    }

    @Override
    public Storage select(int[] rowIndices, int[] colIndices) {
        DenseStorage result = zeros(rowIndices.length, colIndices.length);
        int k = 0;
        for (int j : colIndices) {
            for (int i : rowIndices) {
                result.values[k++] = get(i, j);
            }
        }
        return result;
    }

    @Override
    public double[] times(double[] x) {
        double[] y = new double[rows];
        for (int j = 0; j < cols; j++) {
            double factor = x[j];
            if (factor != 0) {
                for (int i = 0, start = j * rows; i < rows; i++) {
                    y[i] += values[start + i] * factor;
                }
            }
        }
        return y;
    }

    @Override
    public double[] transposeTimes(double[] x) {
        double[] y = new double[cols];
        for (int j = 0; j < cols; j++) {
            double sum = 0;
            for (int i = 0, start = j * rows; i < rows; i++) {
                sum += values[start + i] * x[i];
            }
            y[j] = sum;
        }
        return y;
    }

    @Override
    public DenseStorage dense() {
        return this;
    }
}
