package org.pencilmark.reference.invariant;

import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.LinearSolver;
import org.pencilmark.linalg.MatrixSpan;
import org.pencilmark.linalg.invariant.Tall;

/** A rough estimate of a spectral radius. */
final class PowerMethod {
    private static final int STEPS = 6;

    private PowerMethod() {}

    /** The mean growth of a random vector under P^-1 M, after the first step. It is not finite if M is not. */
    static double growth(LinearSolver p, MatrixSpan.Combination m, int order) {
        Matrix v = Tall.random(order, 1, 0);
        double logSum = 0;
        for (int step = 0; step < STEPS; step++) {
            Matrix image = m.times(Tall.unit(v));
            double size = Tall.norm(image);
            if (size == 0 || !Double.isFinite(size)) {
                return step == 0 ? size : Tall.norm(v);
            }
            v = p.solve(image);
            logSum += step == 0 ? 0 : Math.log(Tall.norm(v));
        }
        return Math.exp(logSum / (STEPS - 1));
    }
}
