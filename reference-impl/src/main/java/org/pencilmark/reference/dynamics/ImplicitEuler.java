package org.pencilmark.reference.dynamics;

import java.util.Optional;
import java.util.function.BinaryOperator;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.dynamics.Axis;
import org.pencilmark.api.dynamics.ComplementaritySystem;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.LinearSolver;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.dynamics.LeastElement;
import org.pencilmark.linalg.dynamics.Sampling;

/**
 * Time-stepping: (I - hA) x_k = x_(k-1) + h (B u_k + f_k), with complementarity at the node.
 *
 * <p>Order 1. One LU, sparse if A is, and then an LCP with the matrix K = D + h C (I - hA)^-1 B in each step.
 */
public final class ImplicitEuler extends SystemSolver {
    private static final double SAME_ELEMENT = 1e-6;

    public ImplicitEuler() {
        super("lcs-implicit-euler", "all", WELL_POSED, new Claims(1, 1e-9, true));
    }

    /** K, the matrix of the LCP of one of so many steps. */
    public static Matrix stepMatrix(ComplementaritySystem problem, int steps) {
        return form(problem, new Axis(0, problem.horizon(), steps)).ofControl().slack();
    }

    /** The map from x_(k-1) and a_k to x_k, for x' = A x + a. */
    static BinaryOperator<double[]> stepper(Matrix a, double h) {
        Matrix shifted = Matrices.sparseIdentity(a.rows()).minus(a.times(h));
        LinearSolver solver = LinearSolver.of(a.isSparse() ? shifted : shifted.toDense());
        return (x, input) -> solver.solve(Vectors.plus(x, h, input));
    }

    @Override
    Optional<String> objection(ComplementaritySystem problem, int... steps) {
        return Optional.empty();
    }

    @Override
    Answer<Trajectory> integrate(ComplementaritySystem problem, Axis grid) {
        OneStepForm form = form(problem, grid);
        OneStepForm.Path path = form.solve();
        if (problem.select() != null) {
            requireLeast(problem, grid, path);
        }
        return form.answer(path);
    }

    private static OneStepForm form(ComplementaritySystem problem, Axis grid) {
        BinaryOperator<double[]> stepper = stepper(problem.a(), grid.step());
        return new OneStepForm(problem, grid, 1, (x, u, data) -> {
            double[] next = stepper.apply(x, Vectors.plus(problem.b().times(u), data.f1()));
            double[] w = Vectors.plus(problem.c().times(next), problem.d().times(u));
            return new OneStepForm.Step(next, Vectors.plus(w, data.g1()));
        });
    }

    /** K need not be a Z-matrix, so what is least for K need not be least for D. */
    private static void requireLeast(ComplementaritySystem problem, Axis grid, OneStepForm.Path path) {
        double[][] g = Sampling.of(problem.offset(), grid);
        double allowed = SAME_ELEMENT * Vectors.max(grid.steps(), k -> Vectors.maxAbs(path.z()[k]));
        for (int k = 1; k <= grid.steps(); k++) {
            double[] u = path.z()[k - 1];
            if (LeastElement.of(problem.d(), Vectors.plus(problem.c().times(path.x()[k]), g[k]))
                    .filter(least -> Vectors.maxAbs(Vectors.minus(u, least)) <= allowed)
                    .isEmpty()) {
                throw new BreakdownException("u is not the least element at t = " + grid.at(k));
            }
        }
    }
}
