package org.pencilmark.datasets.invariant;

import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.invariant.Eigenpair;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Gallery;
import org.pencilmark.linalg.Norms;

/** The Jacobian of the Brusselator wave model near a Hopf bifurcation. At order 200 it is the matrix known as bwm200. */
public final class Brusselator {
    private static final double LENGTH = 0.51302;

    private Brusselator() {}

    /** The rightmost eigenvalue at order 2 q, from the start of Akinola and others (2017). */
    public static Case<Eigenpair> of(int q, double tolerance) {
        double first = 0.008 * Math.pow((q + 1) / LENGTH, 2);
        double second = first / 2;
        Matrix identity = Matrices.sparseIdentity(q);
        Matrix a = Matrices.blocks(
                Gallery.tridiagonal(q, first, 4.45 - 2 * first, first),
                identity.times(4),
                identity.times(-5.45),
                Gallery.tridiagonal(q, second, -4 - 2 * second, second));
        Complex entry = Complex.polar(1 / Math.sqrt(2.0 * q), Math.PI / 3);
        Eigenpair problem = new Eigenpair(a, Complex.ZERO)
                .withStart(new Complex(0, 2.5), ComplexVector.of(2 * q, i -> entry))
                .withTolerance(tolerance);

        // The slowest sine mode leaves a 2 x 2 matrix, whose eigenvalues have a condition number of about 2.2.
        double mode = -4 * Math.pow(Math.sin(Math.PI / (2 * (q + 1.0))), 2);
        double top = first * mode + 4.45;
        double bottom = second * mode - 4;
        Complex lambda = new Complex((top + bottom) / 2, Math.sqrt(4 * 5.45 - Math.pow((top - bottom) / 2, 2)));
        return Case.of(Eigenpair.KIND, problem)
                .tagged("spd-b", "simple", "good-start")
                .expecting(new EigenpairExpected(lambda, 22 * tolerance * (Norms.twoBound(a) + lambda.abs())));
    }
}
