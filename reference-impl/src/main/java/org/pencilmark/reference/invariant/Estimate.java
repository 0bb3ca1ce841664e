package org.pencilmark.reference.invariant;

import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.invariant.Eigenpair;
import org.pencilmark.linalg.invariant.ScaledPencil;
import org.pencilmark.linalg.invariant.Tall;

/**
 * An approximate eigenpair of a {@link ScaledPencil}.
 *
 * @param x a column
 */
record Estimate(Complex lambda, Matrix x) {
    /** (A - lambda B) x. */
    Matrix residual(ScaledPencil pencil) {
        return pencil.form().at(lambda).times(x);
    }

    /** The relative residual; NaN for x = 0. */
    double error(ScaledPencil pencil) {
        double residual = Tall.norm(residual(pencil)) / Tall.norm(x);
        return residual == 0 ? 0 : residual / pencil.form().weight(lambda);
    }

    double distanceTo(Estimate other) {
        return Math.hypot(
                Tall.norm(x.minus(other.x)), lambda.minus(other.lambda).abs());
    }

    Eigenpair.Solution toSolution(ScaledPencil pencil) {
        return new Eigenpair.Solution(lambda.scalb(pencil.exponent()), x.toVector());
    }
}
