package org.pencilmark.linalg;

import static org.pencilmark.linalg.Precision.EPS;

import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;

/** Tests the sign of the quadratic form x* A x by elimination. A sparse matrix stays sparse. */
public final class Definiteness {
    private Definiteness() {}

    /** (A + A*) / 2, which has the real part of the form. */
    public static Matrix hermitianPart(Matrix a) {
        Matrix half = a.times(0.5);
        return half.plus(half.adjoint());
    }

    /** Whether the Hermitian part is positive definite, by more than the rounding errors of its diagonal. */
    public static boolean isPositive(Matrix a) {
        Matrix form = hermitianPart(a.scalb(-Math.getExponent(a.maxAbs())));
        double[] margins = Vectors.map(form.diagonal().re(), entry -> 4 * a.rows() * EPS * Math.abs(entry));
        Matrix lowered = form.minus(Matrices.sparseIdentity(a.rows()).scaleRows(margins));
        return lowered.isSparse()
                ? SparseLu.hasPositivePivots(lowered)
                : Cholesky.of(lowered).isPresent();
    }
}
