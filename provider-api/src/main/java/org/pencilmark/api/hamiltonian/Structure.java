package org.pencilmark.api.hamiltonian;

import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Require;
import org.pencilmark.api.RequireMatrix;

/** The two structures of a real matrix of order 2n that J = [0 I; -I 0] defines. */
public enum Structure {
    /** [A G; Q -A'], with G and Q symmetric. */
    HAMILTONIAN,
    /** [A G; Q A'], with G and Q skew-symmetric. */
    SKEW_HAMILTONIAN;

    /** The largest order of a block. */
    static final int MAX_ORDER = 2000;

    /** The nearest matrix that can be a block G or Q: the symmetric, or the skew-symmetric, part. */
    public Matrix offDiagonalPart(Matrix block) {
        Matrix mirrored =
                this == HAMILTONIAN ? block.transpose() : block.transpose().negate();
        return block.equals(mirrored) ? block : block.scalb(-1).plus(mirrored.scalb(-1));
    }

    /** The matrix of this structure with the given blocks. */
    public Blocks of(Matrix a, Matrix g, Matrix q) {
        return new Blocks(this, a, g, q);
    }

    /** Restores the structure of a matrix that has it up to rounding. The lower right block is not read. */
    public Blocks of(Matrix whole) {
        int n = whole.rows() / 2;
        return of(whole.block(0, n, 0, n), whole.block(0, n, n, 2 * n), whole.block(n, 2 * n, 0, n));
    }

    /** J X. */
    public static Matrix timesJ(Matrix x) {
        int n = x.rows() / 2;
        return Matrices.stacked(
                x.block(n, 2 * n, 0, x.cols()), x.block(0, n, 0, x.cols()).negate());
    }

    /** [X, J'X], which is orthogonal and symplectic if X has n orthonormal columns with X'JX = 0. */
    public static Matrix completed(Matrix x) {
        return Matrices.sideBySide(x, timesJ(x).negate());
    }

    void require(Matrix a, Matrix g, Matrix q) {
        requireState(a);
        Require.real("G", g, a.rows(), a.rows());
        Require.real("Q", q, a.rows(), a.rows());
        Matrix whole = Matrices.blocks(a, g, q, a);
        if (this == HAMILTONIAN) {
            RequireMatrix.symmetric("G", g, whole);
            RequireMatrix.symmetric("Q", q, whole);
        } else {
            RequireMatrix.skewSymmetric("G", g, whole);
            RequireMatrix.skewSymmetric("Q", q, whole);
        }
    }

    /** The rules for the matrix A of every kind in this family. */
    static void requireState(Matrix a) {
        requireModest("A", a, MAX_ORDER);
        Require.square("A", a);
    }

    /** A real matrix that is not empty, with at most so many rows and columns. */
    static void requireModest(String name, Matrix a, int limit) {
        Require.that(!a.isEmpty(), name + " must not be empty");
        Require.that(
                Math.max(a.rows(), a.cols()) <= limit,
                name + " may have at most " + limit + " rows and columns, but is " + a.shape());
        Require.real(name, a);
    }
}
