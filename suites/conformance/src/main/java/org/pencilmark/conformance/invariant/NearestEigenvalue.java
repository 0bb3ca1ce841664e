package org.pencilmark.conformance.invariant;

import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Qr;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.invariant.ScaledPencil;
import org.pencilmark.linalg.invariant.SplitForm;
import org.pencilmark.linalg.invariant.Tall;

/**
 * The eigenvalue of a pencil that is nearest to the start, and the distance of the next, by subspace iteration on two
 * vectors. Sparse matrices stay sparse. The eigenpair is accurate where it is much the nearest, the only case in which
 * it is used.
 *
 * @param next from the mean growth of the second vector, which needs no convergence
 */
record NearestEigenvalue(Complex lambda, Matrix x, double distance, double next) {
    static NearestEigenvalue of(ScaledPencil pencil, int steps) {
        SplitForm.Factored shifted = pencil.form().factorNear(pencil.start());
        Matrix basis = Qr.of(Tall.random(pencil.a().rows(), 2, 0)).q();
        Complex theta = Complex.ZERO;
        double[] logGrowth = new double[2];
        for (int step = 0; step < steps; step++) {
            Matrix image = shifted.solver().solve(pencil.timesB(basis));
            theta = Tall.dot(basis.column(0), image.column(0));
            Qr qr = Qr.of(image);
            basis = qr.q();
            if (2 * step >= steps) {
                logGrowth = Vectors.plus(
                        logGrowth,
                        2.0 / steps,
                        qr.r().diagonal().stream()
                                .mapToDouble(r -> Math.log(r.abs()))
                                .toArray());
            }
        }
        return new NearestEigenvalue(
                shifted.z().plus(Complex.ONE.dividedBy(theta)),
                basis.column(0),
                Math.exp(-logGrowth[0]),
                Math.exp(-logGrowth[1]));
    }
}
