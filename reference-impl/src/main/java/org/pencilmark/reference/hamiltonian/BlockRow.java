package org.pencilmark.reference.hamiltonian;

import java.util.stream.IntStream;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;

/** A real matrix [L R] with 2n columns, which is changed in place. It is held by columns. */
record BlockRow(double[][] left, double[][] right) {
    static BlockRow of(Matrix left, Matrix right) {
        return new BlockRow(left.transpose().toRows(), right.transpose().toRows());
    }

    /** The top half of I. An orthogonal symplectic matrix is known by its top half, so its structure cannot drift. */
    static BlockRow identity(int n) {
        return of(Matrices.identity(n), Matrices.zeros(n, n));
    }

    double[] column(int j) {
        return j < left.length ? left[j] : right[j - left.length];
    }

    Matrix leftBlock() {
        int rows = left[0].length;
        double[] entries = new double[rows * left.length];
        for (int j = 0; j < left.length; j++) {
            System.arraycopy(left[j], 0, entries, j * rows, rows);
        }
        return Matrix.adopting(rows, left.length, entries);
    }

    Matrix rightBlock() {
        return mirrored().leftBlock();
    }

    /** [L R; -R L]. */
    Matrix asSymplectic() {
        Matrix l = leftBlock();
        Matrix r = rightBlock();
        return Matrices.blocks(l, r, r.negate(), l);
    }

    /** [R L], on the same storage. */
    BlockRow mirrored() {
        return new BlockRow(/* left= */ right, /* right= */ left);
    }

    /** Multiplies the rows from {@code from} on by E. */
    void times(Elementary e, int from) {
        e.applyToRows(left, right, from);
    }

    /** Multiplies by a small Z of order 2m, which acts on m columns of each block. */
    void times(Matrix z, int first) {
        int m = z.rows() / 2;
        double[][] old = IntStream.range(0, 2 * m)
                .mapToObj(k -> (k < m ? left : right)[first + k % m])
                .toArray(double[][]::new);
        for (int j = 0; j < 2 * m; j++) {
            double[] sum = new double[old[0].length];
            for (int k = 0; k < 2 * m; k++) {
                addMultiple(sum, z.get(k, j), old[k]);
            }
            (j < m ? left : right)[first + j % m] = sum;
        }
    }

    private static void addMultiple(double[] sum, double factor, double[] column) {
        if (factor != 0) {
            for (int i = 0; i < sum.length; i++) {
                sum[i] += factor * column[i];
            }
        }
    }
}
