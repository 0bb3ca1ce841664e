package org.pencilmark.datasets.invariant;

import java.util.List;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.invariant.InvariantPairPath;
import org.pencilmark.linalg.HermitianEigen;
import org.pencilmark.linalg.Vectors;

/**
 * A hanging cantilevered pipe that conveys fluid at speed s (Beyn and Thümmler, section 4.2), in the modes phi_i of a
 * clamped-free beam. It starts to flutter near s = 9.19.
 */
public final class Pipe {
    private static final double MASS_RATIO = 0.4;
    private static final double GRAVITY = 10;

    private Pipe() {}

    /** The path of the six smallest eigenvalues with m modes, 3 or more, through stations that begin at 0. */
    public static InvariantPairPath of(int m, double... stations) {
        double[] k = Vectors.of(m, Pipe::waveNumber);
        double[] a =
                Vectors.map(k, x -> x * (Math.tanh(x) - Math.sin(x) / Math.cosh(x)) / (1 + Math.cos(x) / Math.cosh(x)));
        Matrix r = Matrix.of(m, m, (i, j) -> Math.pow(k[i] / k[j], 2));
        Matrix sign = Matrix.of(m, m, (i, j) -> (i + j) % 2 == 0 ? 1 : -1);

        // The integrals of phi_i phi_j', phi_i phi_j'' and x phi_i phi_j''.
        Matrix e = Matrix.of(m, m, (i, j) -> i == j ? 2 : 4 / (r.get(i, j) + sign.get(i, j)));
        Matrix g = Matrix.of(
                m, m, (i, j) -> i == j ? a[i] * (2 - a[i]) : 4 * (a[j] - a[i]) / (sign.get(i, j) - r.get(i, j)));
        Matrix d = Matrix.of(m, m, (i, j) -> {
            double square = r.get(i, j) * r.get(i, j);
            return i == j
                    ? g.get(i, i) / 2
                    : (4 * (a[j] - a[i] + 2) * sign.get(i, j) - (3 + square) * e.get(i, j)) / (1 - square);
        });

        Matrix zero = Matrices.zeros(m, m);
        Matrix identity = Matrices.identity(m);
        Matrix stiffness = Matrices.diagonal(Vectors.map(k, x -> Math.pow(x, 4)))
                .plus(d.plus(e).minus(g).times(GRAVITY));

        // At rest the stiffness is symmetric, and each of its modes gives a conjugate pair.
        HermitianEigen rest = HermitianEigen.of(stiffness);
        Matrix x0 = Matrix.of(m, 6, (i, j) -> j % 2 == 0 ? rest.vectors().get(i, j / 2) : 0);
        Matrix lambda0 = Matrix.of(6, 6, (i, j) -> i / 2 == j / 2 ? (j - i) * Math.sqrt(rest.values()[i / 2]) : 0);
        return new InvariantPairPath(
                        List.of(identity),
                        List.of(zero, e.times(2 * Math.sqrt(MASS_RATIO))),
                        List.of(stiffness, zero, g),
                        stations,
                        x0,
                        lambda0)
                .withTolerance(1e-13);
    }

    /** The root of cos k cosh k = -1 near (i + 1/2) pi. */
    private static double waveNumber(int i) {
        double middle = (i + 0.5) * Math.PI;
        return new BrentSolver(1e-15, 1e-15, 0)
                .solve(100, x -> Math.cos(x) + 1 / Math.cosh(x), middle - 0.5, middle + 0.5);
    }
}
