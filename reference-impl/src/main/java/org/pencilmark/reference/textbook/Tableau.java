package org.pencilmark.reference.textbook;

import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrix;

/** A real or complex matrix that is changed in place by operations on its rows and columns. */
final class Tableau {
    /** Each row has real and imaginary parts in turn. */
    private final double[][] rows;

    private final int cols;

    Tableau(Matrix a) {
        cols = a.cols();
        rows = new double[a.rows()][2 * cols];
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < cols; j++) {
                set(i, j, a.at(i, j));
            }
        }
    }

    int rows() {
        return rows.length;
    }

    int cols() {
        return cols;
    }

    Complex at(int i, int j) {
        return new Complex(rows[i][2 * j], rows[i][2 * j + 1]);
    }

    void set(int i, int j, Complex value) {
        rows[i][2 * j] = value.re();
        rows[i][2 * j + 1] = value.im();
    }

    void subtract(int i, int j, Complex value) {
        set(i, j, at(i, j).minus(value));
    }

    void swapRows(int i, int k) {
        double[] displaced = rows[i];
        rows[i] = rows[k];
        rows[k] = displaced;
    }

    /** Subtracts a multiple of row k from row i, in the columns from {@code first} on. */
    void subtractRow(int i, Complex multiple, int k, int first) {
        double[] target = rows[i];
        double[] source = rows[k];
        for (int p = 2 * first; p < target.length; p += 2) {
            target[p] -= multiple.re() * source[p] - multiple.im() * source[p + 1];
            target[p + 1] -= multiple.re() * source[p + 1] + multiple.im() * source[p];
        }
    }

    Matrix toMatrix() {
        return Matrix.ofComplex(rows.length, cols, this::at);
    }
}
