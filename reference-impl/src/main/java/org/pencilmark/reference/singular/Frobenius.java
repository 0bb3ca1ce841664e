package org.pencilmark.reference.singular;

import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Algebra;
import org.pencilmark.linalg.Norms;

/** The Euclidean geometry of complex matrices. */
final class Frobenius {
    private Frobenius() {}

    /** The real inner product. */
    static double dot(Matrix a, Matrix b) {
        return Algebra.inner(a, b).re();
    }

    /** c x y*, for columns x and y. */
    static Matrix outer(Complex c, Matrix x, Matrix y) {
        return Matrix.ofComplex(
                x.rows(),
                y.rows(),
                (i, j) -> c.times(x.at(i, 0)).times(y.at(j, 0).conjugate()));
    }

    /** A over its norm. Zero stays zero. */
    static Matrix unit(Matrix a) {
        double norm = Norms.frobenius(a);
        return norm == 0 ? a : a.dividedBy(norm);
    }
}
