package org.pencilmark.linalg;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dgejsv;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dgesvd;
import static org.bytedeco.openblas.global.openblas.LAPACKE_zgesvd;
import static org.pencilmark.linalg.Lapack.COLUMNS;
import static org.pencilmark.linalg.Lapack.NO;

import org.pencilmark.api.Matrix;

/** LAPACK's other ways to the thin {@link Svd} of a matrix that is not empty. */
public final class SvdDrivers {
    private SvdDrivers() {}

    /** By bidiagonalization and the QR iteration. */
    public static Svd qrIteration(Matrix a) {
        int m = a.rows();
        int n = a.cols();
        int k = Math.min(m, n);
        byte thin = 'S';
        boolean complex = !a.isReal();
        double[] entries = Lapack.packFinite(a, complex);
        double[] s = new double[k];
        double[] u = Lapack.room(m * k, complex);
        double[] vt = Lapack.room(k * n, complex);
        Lapack.check(
                "gesvd",
                complex
                        ? LAPACKE_zgesvd(COLUMNS, thin, thin, m, n, entries, m, s, u, m, vt, k, new double[k])
                        : LAPACKE_dgesvd(COLUMNS, thin, thin, m, n, entries, m, s, u, m, vt, k, new double[k]));
        return new Svd(
                Lapack.unpack(u, m, k, complex),
                s,
                Lapack.unpack(vt, k, n, complex).adjoint());
    }

    /** By preconditioned one-sided Jacobi, for a real matrix with m >= n. Graded rows and columns cost no accuracy. */
    public static Svd jacobi(Matrix a) {
        int m = a.rows();
        int n = a.cols();
        byte fullPivoting = 'F';
        double[] entries = Lapack.packFinite(a, false);
        double[] s = new double[n];
        double[] u = new double[m * n];
        double[] v = new double[n * n];
        double[] statistics = new double[7];
        Lapack.check(
                "gejsv",
                LAPACKE_dgejsv(
                        COLUMNS,
                        fullPivoting,
                        (byte) 'U',
                        Lapack.YES,
                        NO,
                        NO,
                        NO,
                        m,
                        n,
                        entries,
                        m,
                        s,
                        u,
                        m,
                        v,
                        n,
                        statistics,
                        new int[3]));
        return new Svd(
                Matrix.ofColumnMajor(m, n, u),
                Vectors.times(s, statistics[0] / statistics[1]),
                Matrix.ofColumnMajor(n, n, v));
    }
}
