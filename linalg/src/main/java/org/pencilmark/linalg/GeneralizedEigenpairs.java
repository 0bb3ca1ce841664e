package org.pencilmark.linalg;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dggev;
import static org.bytedeco.openblas.global.openblas.LAPACKE_zggev;
import static org.pencilmark.linalg.Lapack.COLUMNS;
import static org.pencilmark.linalg.Lapack.NO;
import static org.pencilmark.linalg.Lapack.lead;

import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrix;

/** The solutions of beta A x = alpha B x, by the QZ algorithm. An infinite eigenvalue has beta = 0. */
public record GeneralizedEigenpairs(ComplexVector alpha, ComplexVector beta, Matrix vectors) {

    public static GeneralizedEigenpairs of(Matrix a, Matrix b) {
        return decompose(a, b, true);
    }

    /** The eigenvalues alone: the matrix of vectors has no columns. */
    public static GeneralizedEigenpairs withoutVectors(Matrix a, Matrix b) {
        return decompose(a, b, false);
    }

    private static GeneralizedEigenpairs decompose(Matrix a, Matrix b, boolean withVectors) {
        return PatientQz.decompose(
                a,
                b,
                (left, right) -> ggev(left, right, withVectors),
                (pairs, w) -> new GeneralizedEigenpairs(pairs.alpha, pairs.beta, Blas.product(w, pairs.vectors)));
    }

    private static GeneralizedEigenpairs ggev(Matrix a, Matrix b, boolean withVectors) {
        int n = Lapack.order(a);
        Lapack.requireRows(a, Lapack.order(b));
        int count = withVectors ? n : 0;
        byte job = withVectors ? Lapack.YES : NO;
        boolean complex = !a.isReal() || !b.isReal();
        double[] left = Lapack.packFinite(a, complex);
        double[] right = Lapack.packFinite(b, complex);
        double[] alpha = Lapack.room(n, complex);
        double[] beta = Lapack.room(n, complex);
        double[] x = Lapack.room(n * count, complex);
        double[] unused = new double[2];
        if (complex) {
            Lapack.check("zggev", LAPACKE_zggev(COLUMNS, NO, job, n, left, n, right, n, alpha, beta, unused, 1, x, n));
            return new GeneralizedEigenpairs(
                    Lapack.unpack(alpha), Lapack.unpack(beta), Lapack.unpack(x, n, count, true));
        }
        double[] im = new double[n];
        Lapack.check(
                "dggev",
                LAPACKE_dggev(
                        COLUMNS, NO, job, n, left, lead(n), right, lead(n), alpha, im, beta, unused, 1, x, lead(n)));
        return new GeneralizedEigenpairs(
                ComplexVector.of(alpha, im), ComplexVector.real(beta), Eigen.conjugatePairs(x, n, count, im));
    }
}
