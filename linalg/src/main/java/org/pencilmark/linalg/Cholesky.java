package org.pencilmark.linalg;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dpotrf;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dpotrf_work;
import static org.bytedeco.openblas.global.openblas.LAPACKE_zpotrf;
import static org.bytedeco.openblas.global.openblas.LAPACKE_zpotrf_work;
import static org.pencilmark.linalg.Lapack.COLUMNS;
import static org.pencilmark.linalg.Lapack.UPPER;
import static org.pencilmark.linalg.Lapack.lead;

import java.util.Arrays;
import java.util.Optional;
import org.pencilmark.api.Matrix;

/** The dense factorization A = R* R of a Hermitian positive definite matrix, with R upper triangular. */
public record Cholesky(Matrix r) {

    /** Factors the matrix, of which it reads the upper triangle. Empty if that is not positive definite. */
    public static Optional<Cholesky> of(Matrix a) {
        int n = Lapack.order(a);
        boolean complex = !a.isReal();
        double[] r = Lapack.pack(a, complex);
        int info =
                complex ? LAPACKE_zpotrf(COLUMNS, UPPER, n, r, lead(n)) : LAPACKE_dpotrf(COLUMNS, UPPER, n, r, lead(n));
        return Lapack.accepted("potrf", info) > 0
                ? Optional.empty()
                : Optional.of(new Cholesky(Triangular.upperPart(Lapack.unpack(r, n, n, complex))));
    }

    /** The factor L = R* of a finite matrix, from its lower triangle. Empty if that is not positive definite. */
    public static Optional<Matrix> lowerFactor(Matrix a) {
        int n = Lapack.order(a);
        boolean complex = !a.isReal();
        int width = complex ? 2 : 1;
        double[] l = Lapack.pack(a, complex);
        for (int j = 0; j < n; j++) {
            Arrays.fill(l, width * j * n, width * (j * n + j), 0);
        }
        int info = complex
                ? LAPACKE_zpotrf_work(COLUMNS, Lapack.LOWER, n, l, lead(n))
                : LAPACKE_dpotrf_work(COLUMNS, Lapack.LOWER, n, l, lead(n));
        return Lapack.accepted("potrf", info) > 0 ? Optional.empty() : Optional.of(Lapack.unpack(l, n, n, complex));
    }

    /** A^-1 B. */
    public Matrix solve(Matrix b) {
        return Triangular.solveUpper(r, Triangular.solveLower(r.adjoint(), b));
    }
}
