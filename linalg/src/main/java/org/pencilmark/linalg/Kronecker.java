package org.pencilmark.linalg;

import java.util.List;
import java.util.stream.IntStream;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.SparseBuilder;

/** Linear maps of matrices, as matrices that act on stacked columns. */
public final class Kronecker {
    private Kronecker() {}

    /** The block matrix of a_ij B. It is sparse if A and B are sparse and real. */
    public static Matrix product(Matrix a, Matrix b) {
        int rows = b.rows();
        int cols = b.cols();
        if (a.isSparse() && b.isSparse() && a.isReal() && b.isReal()) {
            SparseBuilder result = new SparseBuilder(a.rows() * rows, a.cols() * cols);
            a.forEachNonzero((i, j, x) -> b.forEachNonzero((k, l, y) -> result.add(i * rows + k, j * cols + l, x * y)));
            return result.build();
        }
        return a.isReal() && b.isReal()
                ? Matrix.of(
                        a.rows() * rows,
                        a.cols() * cols,
                        (i, j) -> a.get(i / rows, j / cols) * b.get(i % rows, j % cols))
                : Matrix.ofComplex(
                        a.rows() * rows,
                        a.cols() * cols,
                        (i, j) -> a.at(i / rows, j / cols).times(b.at(i % rows, j % cols)));
    }

    /** The matrix of the map from H to the sum of L_k H R_k. */
    public static Matrix operator(List<Matrix> lefts, List<Matrix> rights) {
        return IntStream.range(0, lefts.size())
                .mapToObj(k -> product(rights.get(k).transpose(), lefts.get(k)))
                .reduce(Matrix::plus)
                .orElseThrow();
    }

    /** The H for which the sum of L_k H R_k is C. O(n^6). */
    public static Matrix solve(List<Matrix> lefts, List<Matrix> rights, Matrix c) {
        return unvec(Lu.of(operator(lefts, rights)).solve(vec(c)), c.rows());
    }

    /** The columns of a matrix, one below the other. */
    public static Matrix vec(Matrix a) {
        return Matrix.ofComplex(a.rows() * a.cols(), 1, (i, j) -> a.at(i % a.rows(), i / a.rows()));
    }

    public static Matrix unvec(Matrix column, int rows) {
        return Matrix.ofComplex(rows, column.rows() / rows, (i, j) -> column.at(j * rows + i, 0));
    }
}
