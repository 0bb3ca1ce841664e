package org.pencilmark.linalg;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dsygvd;
import static org.bytedeco.openblas.global.openblas.LAPACKE_zhegvd;
import static org.pencilmark.linalg.Lapack.COLUMNS;
import static org.pencilmark.linalg.Lapack.LOWER;
import static org.pencilmark.linalg.Lapack.YES;
import static org.pencilmark.linalg.Lapack.lead;

import java.util.Optional;
import org.pencilmark.api.Matrix;

/** The eigenvalues, ascending, and B-orthonormal eigenvectors of a Hermitian pair, by way of the Cholesky factor of B. */
public record DefiniteEigen(double[] values, Matrix vectors) {
    /** Reads the lower triangles. Empty if B is not positive definite. */
    public static Optional<DefiniteEigen> of(Matrix a, Matrix b) {
        int n = Lapack.order(a);
        Lapack.requireRows(a, Lapack.order(b));
        boolean complex = !a.isReal() || !b.isReal();
        double[] left = Lapack.packFinite(a, complex);
        double[] right = Lapack.packFinite(b, complex);
        double[] values = new double[n];
        int info = complex
                ? LAPACKE_zhegvd(COLUMNS, 1, YES, LOWER, n, left, lead(n), right, lead(n), values)
                : LAPACKE_dsygvd(COLUMNS, 1, YES, LOWER, n, left, lead(n), right, lead(n), values);
        if (info > n) {
            return Optional.empty();
        }
        Lapack.check("sygvd", info);
        return Optional.of(new DefiniteEigen(values, Lapack.unpack(left, n, n, complex)));
    }
}
