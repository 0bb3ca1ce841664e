package org.pencilmark.linalg;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dgeev;
import static org.bytedeco.openblas.global.openblas.LAPACKE_zgeev;
import static org.pencilmark.linalg.Lapack.COLUMNS;
import static org.pencilmark.linalg.Lapack.YES;

import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrix;

/** The eigenvalues of a matrix of order 1 or more, with unit vectors for which A x = lambda x and y* A = lambda y*. */
public record Eigentriples(ComplexVector values, Matrix right, Matrix left) {

    public static Eigentriples of(Matrix a) {
        int n = Lapack.order(a);
        boolean complex = !a.isReal();
        double[] entries = Lapack.packFinite(a, complex);
        double[] values = Lapack.room(n, complex);
        double[] x = Lapack.room(n * n, complex);
        double[] y = Lapack.room(n * n, complex);
        if (complex) {
            Lapack.check("zgeev", LAPACKE_zgeev(COLUMNS, YES, YES, n, entries, n, values, y, n, x, n));
            return new Eigentriples(Lapack.unpack(values), Lapack.unpack(x, n, n, true), Lapack.unpack(y, n, n, true));
        }
        double[] im = new double[n];
        Lapack.check("dgeev", LAPACKE_dgeev(COLUMNS, YES, YES, n, entries, n, values, im, y, n, x, n));
        return new Eigentriples(
                ComplexVector.of(values, im), Eigen.conjugatePairs(x, n, n, im), Eigen.conjugatePairs(y, n, n, im));
    }

    /** y* x for one eigenvalue. Its modulus is the reciprocal of that value's condition number. */
    public Complex overlap(int index) {
        return Algebra.inner(left.column(index), right.column(index));
    }
}
