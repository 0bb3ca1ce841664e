package org.pencilmark.linalg;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dgeev;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dgeevx;
import static org.bytedeco.openblas.global.openblas.LAPACKE_zgeev;
import static org.bytedeco.openblas.global.openblas.LAPACKE_zgeevx;
import static org.pencilmark.linalg.Lapack.COLUMNS;
import static org.pencilmark.linalg.Lapack.NO;
import static org.pencilmark.linalg.Lapack.lead;

import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrix;

/** The eigenvalues and unit right eigenvectors of a square matrix, by balancing and the QR algorithm. */
public record Eigen(ComplexVector values, Matrix vectors) {

    public static Eigen of(Matrix a) {
        return decompose(a, true);
    }

    /** The eigenvalues alone. */
    public static ComplexVector valuesOf(Matrix a) {
        return decompose(a, false).values;
    }

    /** Without the scaling of rows and columns, so that each pair has a small residual for A itself. */
    public static Eigen unbalanced(Matrix a) {
        int n = Lapack.order(a);
        int ld = lead(n);
        boolean complex = !a.isReal();
        double[] entries = Lapack.packFinite(a, complex);
        double[] values = Lapack.room(n, complex);
        double[] im = new double[n];
        double[] x = Lapack.room(n * n, complex);
        double[] unused = new double[2 * ld];
        Lapack.check(
                "geevx",
                complex
                        ? LAPACKE_zgeevx(
                                COLUMNS,
                                NO,
                                NO,
                                Lapack.YES,
                                NO,
                                n,
                                entries,
                                ld,
                                values,
                                unused,
                                1,
                                x,
                                ld,
                                new int[1],
                                new int[1],
                                new double[ld],
                                new double[1],
                                unused,
                                unused)
                        : LAPACKE_dgeevx(
                                COLUMNS,
                                NO,
                                NO,
                                Lapack.YES,
                                NO,
                                n,
                                entries,
                                ld,
                                values,
                                im,
                                unused,
                                1,
                                x,
                                ld,
                                new int[1],
                                new int[1],
                                new double[ld],
                                new double[1],
                                unused,
                                unused));
        return complex
                ? new Eigen(Lapack.unpack(values), Lapack.unpack(x, n, n, true))
                : new Eigen(ComplexVector.of(values, im), conjugatePairs(x, n, n, im));
    }

    private static Eigen decompose(Matrix a, boolean withVectors) {
        int n = Lapack.order(a);
        int count = withVectors ? n : 0;
        byte job = withVectors ? Lapack.YES : NO;
        boolean complex = !a.isReal();
        double[] entries = Lapack.packFinite(a, complex);
        double[] values = Lapack.room(n, complex);
        double[] vectors = Lapack.room(n * count, complex);
        double[] unused = new double[2];
        if (complex) {
            Lapack.check("zgeev", LAPACKE_zgeev(COLUMNS, NO, job, n, entries, n, values, unused, 1, vectors, n));
            return new Eigen(Lapack.unpack(values), Lapack.unpack(vectors, n, count, true));
        }
        double[] im = new double[n];
        Lapack.check(
                "dgeev", LAPACKE_dgeev(COLUMNS, NO, job, n, entries, lead(n), values, im, unused, 1, vectors, lead(n)));
        return new Eigen(ComplexVector.of(values, im), conjugatePairs(vectors, n, count, im));
    }

    /** Unpacks LAPACK's real storage, in which columns j and j + 1 hold the two parts of a complex vector. */
    static Matrix conjugatePairs(double[] packed, int rows, int cols, double[] im) {
        return Matrix.complex(
                Matrix.of(rows, cols, (i, j) -> packed[i + (im[j] < 0 ? j - 1 : j) * rows]),
                Matrix.of(
                        rows,
                        cols,
                        (i, j) -> im[j] > 0 ? packed[i + (j + 1) * rows] : im[j] < 0 ? -packed[i + j * rows] : 0));
    }
}
