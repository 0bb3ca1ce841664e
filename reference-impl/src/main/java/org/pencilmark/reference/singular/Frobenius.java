package org.pencilmark.reference.singular;

import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Norms;

/** The Euclidean geometry of complex matrices. */
final class Frobenius {
    private Frobenius() {}

    /** The trace of A* B. */
    static Complex inner(Matrix a, Matrix b) {
        Complex sum = Complex.ZERO;
        for (int j = 0; j < a.cols(); j++) {
            for (int i = 0; i < a.rows(); i++) {
                sum = sum.plus(a.at(i, j).conjugate().times(b.at(i, j)));
            }
        }
        return sum;
    }

    /** The real inner product. */
    static double dot(Matrix a, Matrix b) {
        return inner(a, b).re();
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
