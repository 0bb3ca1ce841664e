package org.pencilmark.conformance.singular;

import static org.pencilmark.linalg.Precision.EPS;

import org.pencilmark.api.Matrix;
import org.pencilmark.api.singular.HyperbolicGsvd;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Scales;
import org.pencilmark.linalg.Vectors;

/**
 * X and Y, each scaled by a power of two to a norm in [1, 2), or left at zero.
 *
 * @param u the unit of rounding error, max(s, n) eps
 */
record ScaledPair(Matrix x, Matrix y, double[] j, int exponentX, int exponentY, double u) {

    static ScaledPair of(HyperbolicGsvd problem) {
        int exponentX = Scales.exponentOfNorm(problem.x(), Norms::two);
        int exponentY = Scales.exponentOfNorm(problem.y(), Norms::two);
        return new ScaledPair(
                problem.x().toDense().scalb(-exponentX),
                problem.y().toDense().scalb(-exponentY),
                problem.j(),
                exponentX,
                exponentY,
                Math.max(problem.x().rows(), problem.y().rows()) * EPS);
    }

    int order() {
        return x.cols();
    }

    /** Eigenvalues of the original pair as those of this one. Infinity has no sign. */
    double[] scaled(double[] eigenvalues) {
        return Vectors.map(eigenvalues, lambda -> {
            double value = Math.scalb(lambda, 2 * (exponentY - exponentX));
            return Double.isInfinite(value) ? Double.POSITIVE_INFINITY : value;
        });
    }

    double unscaled(double eigenvalue) {
        return Math.scalb(eigenvalue, 2 * (exponentX - exponentY));
    }
}
