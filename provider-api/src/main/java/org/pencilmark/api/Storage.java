package org.pencilmark.api;

import java.util.function.DoubleBinaryOperator;

/** The real or the imaginary part of a matrix. Immutable. */
sealed interface Storage permits DenseStorage, SparseStorage {
    int rows();

    int cols();

    double get(int i, int j);

    /** The stored entries; not a copy. */
    double[] values();

    /** Visits the nonzero entries, column by column. */
    void forEachNonzero(Matrix.EntryVisitor visitor);

    /** Applies a function that keeps zeros zero. */
    Storage map(EntryMapper mapper);

    /** Combines two parts entry by entry, with an operator that takes (0, 0) to 0. */
    Storage combine(Storage other, DoubleBinaryOperator operator);

    default Storage times(double factor) {
        return map((i, j, x) -> x * factor);
    }

    Storage transpose();

    Storage select(int[] rows, int[] cols);

    double[] times(double[] x);

    double[] transposeTimes(double[] x);

    DenseStorage dense();

    @FunctionalInterface
    interface EntryMapper {
        double apply(int i, int j, double value);
    }
}
