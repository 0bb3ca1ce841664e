package org.pencilmark.linalg;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dsyevd;
import static org.bytedeco.openblas.global.openblas.LAPACKE_zheevd;
import static org.pencilmark.linalg.Lapack.COLUMNS;
import static org.pencilmark.linalg.Lapack.LOWER;
import static org.pencilmark.linalg.Lapack.lead;

import org.pencilmark.api.Matrix;

/** The eigenvalues, ascending, and orthonormal eigenvectors of a Hermitian matrix. Only its lower triangle is read. */
public record HermitianEigen(double[] values, Matrix vectors) {

    public static HermitianEigen of(Matrix a) {
        return decompose(a, Lapack.YES);
    }

    /** The eigenvalues alone. */
    public static double[] valuesOf(Matrix a) {
        return decompose(a, Lapack.NO).values;
    }

    private static HermitianEigen decompose(Matrix a, byte job) {
        int n = Lapack.order(a);
        boolean complex = !a.isReal();
        double[] entries = Lapack.packFinite(a, complex);
        double[] values = new double[n];
        Lapack.check(
                "syevd",
                complex
                        ? LAPACKE_zheevd(COLUMNS, job, LOWER, n, entries, lead(n), values)
                        : LAPACKE_dsyevd(COLUMNS, job, LOWER, n, entries, lead(n), values));
        return new HermitianEigen(values, Lapack.unpack(entries, n, n, complex));
    }
}
