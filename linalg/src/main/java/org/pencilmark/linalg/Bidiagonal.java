package org.pencilmark.linalg;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dbdsqr;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dgebrd;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dorgbr;
import static org.bytedeco.openblas.global.openblas.LAPACKE_zgebrd;
import static org.bytedeco.openblas.global.openblas.LAPACKE_zungbr;
import static org.pencilmark.linalg.Lapack.COLUMNS;

import java.util.Arrays;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;

/** A form A V = U B of an m x n matrix with m >= n >= 1, in which B is real and upper bidiagonal, and V unitary. */
public record Bidiagonal(Matrix u, double[] diagonal, double[] superdiagonal, Matrix v) {

    /** By Householder reflections from both sides, so that U has orthonormal columns. */
    public static Bidiagonal of(Matrix a) {
        int m = a.rows();
        int n = a.cols();
        boolean complex = !a.isReal();
        double[] left = Lapack.packFinite(a, complex);
        double[] d = new double[n];
        double[] e = new double[n];
        double[] tauLeft = Lapack.room(n, complex);
        double[] tauRight = Lapack.room(n, complex);
        Lapack.check(
                "gebrd",
                complex
                        ? LAPACKE_zgebrd(COLUMNS, m, n, left, m, d, e, tauLeft, tauRight)
                        : LAPACKE_dgebrd(COLUMNS, m, n, left, m, d, e, tauLeft, tauRight));
        double[] right = Lapack.pack(Lapack.unpack(left, m, n, complex).block(0, n, 0, n), complex);
        return new Bidiagonal(
                factor('Q', left, m, n, tauLeft, complex),
                d,
                Arrays.copyOf(e, n - 1),
                factor('P', right, n, n, tauRight, complex).adjoint());
    }

    public Matrix b() {
        int n = diagonal.length;
        return Matrix.of(n, n, (i, j) -> j == i ? diagonal[i] : j == i + 1 ? superdiagonal[i] : 0);
    }

    /** The decomposition of B alone, by the QR iteration, which finds each value to high relative accuracy. */
    public Svd svdOfB() {
        int n = diagonal.length;
        double[] s = diagonal.clone();
        double[] left = Lapack.pack(Matrices.identity(n), false);
        double[] right = left.clone();
        Lapack.check(
                "bdsqr",
                LAPACKE_dbdsqr(
                        COLUMNS,
                        Lapack.UPPER,
                        n,
                        n,
                        n,
                        0,
                        s,
                        Arrays.copyOf(superdiagonal, n),
                        right,
                        n,
                        left,
                        n,
                        new double[1],
                        1));
        return new Svd(
                Matrix.ofColumnMajor(n, n, left),
                s,
                Matrix.ofColumnMajor(n, n, right).transpose());
    }

    private static Matrix factor(char side, double[] reflectors, int rows, int n, double[] tau, boolean complex) {
        Lapack.check(
                "orgbr",
                complex
                        ? LAPACKE_zungbr(COLUMNS, (byte) side, rows, n, n, reflectors, rows, tau)
                        : LAPACKE_dorgbr(COLUMNS, (byte) side, rows, n, n, reflectors, rows, tau));
        return Lapack.unpack(reflectors, rows, n, complex);
    }
}
