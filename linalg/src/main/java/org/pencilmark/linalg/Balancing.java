package org.pencilmark.linalg;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dgebak;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dgebal;
import static org.bytedeco.openblas.global.openblas.LAPACKE_zgebal;
import static org.pencilmark.linalg.Lapack.COLUMNS;

import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;

/**
 * The exact similarity T^-1 A T that evens out the norms of rows and columns. T is a permutation times a diagonal of
 * powers of two.
 *
 * @param inverse T^-1, sparse; it takes an eigenvector of A to one of the balanced matrix
 */
public record Balancing(Matrix balanced, Matrix inverse) {

    /** Balances a matrix of order 1 or more. */
    public static Balancing of(Matrix a) {
        int n = Lapack.order(a);
        boolean complex = !a.isReal();
        byte both = 'B';
        double[] entries = Lapack.packFinite(a, complex);
        int[] low = new int[1];
        int[] high = new int[1];
        double[] scale = new double[n];
        Lapack.check(
                "gebal",
                complex
                        ? LAPACKE_zgebal(COLUMNS, both, n, entries, n, low, high, scale)
                        : LAPACKE_dgebal(COLUMNS, both, n, entries, n, low, high, scale));
        // Left eigenvectors are transformed by the transpose of T^-1.
        double[] left = Matrices.identity(n).toColumnMajor();
        Lapack.check("gebak", LAPACKE_dgebak(COLUMNS, both, (byte) 'L', n, low[0], high[0], scale, n, left, n));
        return new Balancing(
                Lapack.unpack(entries, n, n, complex),
                Matrix.ofColumnMajor(n, n, left).toSparse().transpose());
    }
}
