package org.pencilmark.reference.pencil;

import static org.pencilmark.linalg.Blas.product;

import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Triangular;

/**
 * A transformation M = G [I 0; K I] of the columns, with G unitary, whose first s columns span the null space of a
 * matrix. K is (n - s) x s.
 *
 * @param g sparse where it is a permutation
 */
record ColumnCompression(Matrix g, Matrix k) {
    /** K = 0, for orthonormal bases of the null space and the row space. */
    static ColumnCompression unitary(Matrix nullSpace, Matrix rowSpace) {
        return new ColumnCompression(
                Matrices.sideBySide(nullSpace, rowSpace), Matrices.zeros(rowSpace.cols(), nullSpace.cols()));
    }

    /** By elimination on a basis W = G [L1; L2] R of the null space: K = L2 L1^-1. */
    static ColumnCompression ofNullSpace(Matrix w) {
        int n = w.rows();
        int s = w.cols();
        // Columns of zeros make the matrix square, and change neither the first pivots nor the first columns of L.
        Lu lu = Lu.of(Matrices.sideBySide(w, Matrices.zeros(n, n - s)));
        Matrix l = lu.l();
        return new ColumnCompression(
                Matrices.sparseIdentity(n).selectColumns(lu.permutation()),
                Triangular.solveUpper(
                                l.block(0, s, 0, s).adjoint(),
                                l.block(s, n, 0, s).adjoint())
                        .adjoint());
    }

    /** By elimination on a basis of the row space, to which the null space is orthogonal. */
    static ColumnCompression ofRowSpace(Matrix v) {
        ColumnCompression dual = ofNullSpace(v);
        return new ColumnCompression(
                Matrices.sideBySide(dual.g.columns(v.cols(), v.rows()), dual.g.columns(0, v.cols())),
                dual.k.adjoint().negate());
    }

    int nullity() {
        return k.cols();
    }

    int rank() {
        return k.rows();
    }

    /** The first s columns of P M. */
    Matrix left(Matrix p) {
        return product(p, g.columns(0, nullity())).plus(product(right(p), k));
    }

    /** The other columns of P M. */
    Matrix right(Matrix p) {
        return product(p, g.columns(nullity(), g.cols()));
    }
}
