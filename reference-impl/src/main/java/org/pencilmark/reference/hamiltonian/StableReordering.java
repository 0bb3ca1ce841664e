package org.pencilmark.reference.hamiltonian;

import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Precision.EPS;

import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.hamiltonian.Blocks;
import org.pencilmark.api.hamiltonian.Structure;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Schur;
import org.pencilmark.linalg.Sylvester;

/**
 * Reorders a Hamiltonian Schur form [T K; 0 -T'] until T is stable (Byers 1986). An unstable block moves to the bottom of
 * T, where it changes places with its mirror image. Each exchange costs O(n).
 */
final class StableReordering {
    private final int n;
    private final BlockRow form;
    private final BlockRow basis;
    private final double negligible;

    private StableReordering(StructuredSchur schur) {
        n = schur.form().n();
        form = BlockRow.of(schur.form().a(), schur.form().g());
        basis = BlockRow.of(schur.u().block(0, n, 0, n), schur.u().block(0, n, n, 2 * n));
        negligible = 10 * EPS * Norms.frobenius(schur.form().matrix());
    }

    /** Throws {@link BreakdownException} if an exchange would not be backward stable. */
    static StructuredSchur of(StructuredSchur schur) {
        StableReordering work = new StableReordering(schur);
        work.run();
        return StructuredSchur.finishing(
                work.basis.asSymplectic(),
                Structure.HAMILTONIAN.of(
                        work.form.leftBlock(),
                        work.form.rightBlock(),
                        schur.form().q()));
    }

    /** The stable subspace alone, for which T need not be brought back to standard form. */
    static Matrix basisOf(StructuredSchur schur) {
        StableReordering work = new StableReordering(schur);
        work.run();
        return Matrices.stacked(work.basis.leftBlock(), work.basis.rightBlock().negate());
    }

    private void run() {
        int reflections = 0;
        for (int last = lastUnstable(); last >= 0; last = lastUnstable()) {
            int first = isCoupled(last) ? last - 1 : last;
            if (last < n - 1) {
                swap(first, last + 1, isCoupled(last + 2) ? last + 3 : last + 2);
            } else if (++reflections <= n) {
                reflect(first);
            } else {
                throw new BreakdownException("an eigenvalue is too close to the imaginary axis");
            }
        }
    }

    /** The diagonal of a standard 2 x 2 block holds the real part of its eigenvalues. */
    private int lastUnstable() {
        int i = n - 1;
        while (i >= 0 && form.left()[i][i] < 0) {
            i--;
        }
        return i;
    }

    /** Whether index i is the second of a 2 x 2 block. */
    private boolean isCoupled(int i) {
        return i > 0 && i < n && form.left()[i - 1][i] != 0;
    }

    /** Exchanges the neighbouring blocks of T that start at {@code first} and {@code middle}. */
    private void swap(int first, int middle, int end) {
        Matrix window = window(form.left(), first, end);
        Schur swapped = new Schur(Matrices.identity(end - first), window, window.diagonal())
                .reordered(i -> first + i >= middle);
        similarity(first, swapped);
    }

    /** With T2 Y + Y T2' = K2, the columns of [-Y; I] span the invariant subspace of the last block's mirror image. */
    private void reflect(int first) {
        int m = n - first;
        Blocks corner = Structure.HAMILTONIAN.of(
                window(form.left(), first, n), window(form.right(), first, n), Matrices.zeros(m, m));
        Matrix y = Sylvester.lyapunov(corner.a().transpose(), corner.g());
        Matrix e = SymplecticHouseholder.factor(Matrices.stacked(y.negate(), Matrices.identity(m)))
                .q();
        Blocks reflected = Structure.HAMILTONIAN.of(product(e.transpose(), corner.matrix(), e));
        if (Norms.frobenius(reflected.q()) > negligible) {
            throw new BreakdownException("a block cannot be exchanged with its mirror image");
        }
        form.times(e, first);
        basis.times(e, first);
        put(form.left(), first, reflected.a());
        put(form.right(), first, reflected.g());
        for (int j = 0; j < first; j++) {
            for (int i = first; i < n; i++) {
                form.right()[j][i] = form.right()[i][j];
            }
        }
        similarity(first, Schur.of(reflected.a()));
    }

    /** Applies the direct sum of Z with itself, where Z takes a window of T to the given Schur form. */
    private void similarity(int first, Schur window) {
        Matrix z = window.q();
        Matrix twice = Matrices.blockDiagonal(z, z);
        form.times(twice, first);
        basis.times(twice, first);
        transformRows(first, z);
        put(form.left(), first, window.t());
    }

    /** Multiplies the rows from {@code first} on by Z', to the right of their diagonal block. */
    private void transformRows(int first, Matrix z) {
        int m = z.rows();
        double[] entries = z.toColumnMajor();
        double[] old = new double[m];
        for (int j = first + m; j < 2 * n; j++) {
            double[] column = form.column(j);
            System.arraycopy(column, first, old, 0, m);
            for (int i = 0; i < m; i++) {
                double sum = 0;
                for (int k = 0; k < m; k++) {
                    sum += entries[k + i * m] * old[k];
                }
                column[first + i] = sum;
            }
        }
    }

    private static Matrix window(double[][] columns, int first, int end) {
        return Matrix.of(end - first, end - first, (i, j) -> columns[first + j][first + i]);
    }

    private static void put(double[][] columns, int first, Matrix block) {
        for (int j = 0; j < block.cols(); j++) {
            System.arraycopy(block.column(j).toColumnMajor(), 0, columns[first + j], first, block.rows());
        }
    }
}
