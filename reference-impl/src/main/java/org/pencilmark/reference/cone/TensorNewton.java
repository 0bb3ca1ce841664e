package org.pencilmark.reference.cone;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.cone.TensorConeEigen;
import org.pencilmark.linalg.LeastSquares;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.cone.RowNorms;

/**
 * A damped semismooth Newton method on the Fischer-Burmeister equations of x and w, with x'x = 1. It needs no symmetry,
 * and solves by least squares, since the Jacobian is singular at a degenerate solution.
 */
final class TensorNewton {
    private static final int STEPS = 50;
    private static final double SHORTEST = 1e-6;

    private final TensorModel model;
    private final double size;
    private final double unit;

    private record State(double lambda, TensorModel.Point point, List<NewtonMethod.Row> rows, double[] equations) {}

    TensorNewton(TensorModel model, int dim) {
        this.model = model;
        RowNorms norms = model.norms(Vectors.unit(dim, 0));
        size = norms.at(0);
        unit = norms.unit();
    }

    Answer<TensorConeEigen.Solution> from(TensorModel.Point start) {
        State state = state(start.lambda(), start);
        for (int step = 0; step <= STEPS && Vectors.isFinite(state.equations); step++) {
            if (model.isSolution(state.lambda, state.point)) {
                return Answer.solved(model.solution(state.lambda, state.point)).after(step);
            }
            Optional<State> next =
                    damped(state, LeastSquares.solve(jacobian(state), Vectors.times(state.equations, -1)));
            if (next.isEmpty()) {
                break;
            }
            state = next.get();
        }
        return Answer.gaveUp("Newton's method stalls");
    }

    /** The first of the halved steps that lowers the norm of the equations enough. Each is put back on the sphere. */
    private Optional<State> damped(State state, double[] d) {
        int n = d.length - 1;
        double norm = Vectors.norm(state.equations);
        for (double length = 1; length > SHORTEST; length /= 2) {
            State trial = state(
                    state.lambda + length * unit * d[n],
                    model.at(Vectors.withUnitLength(Vectors.plus(state.point.x(), length, Arrays.copyOf(d, n)))));
            if (Vectors.norm(trial.equations) <= (1 - 1e-4 * length) * norm) {
                return Optional.of(trial);
            }
        }
        return Optional.empty();
    }

    private State state(double lambda, TensorModel.Point p) {
        double[] x = p.x();
        List<NewtonMethod.Row> rows = IntStream.range(0, x.length)
                .mapToObj(i -> NewtonMethod.fischerBurmeister(x[i], (lambda * p.b()[i] - p.a()[i]) / size))
                .toList();
        return new State(
                lambda,
                p,
                rows,
                Vectors.of(x.length + 1, i -> i < x.length ? rows.get(i).phi() : Vectors.dot(x, x) - 1));
    }

    private Matrix jacobian(State state) {
        double[] x = state.point.x();
        int n = x.length;
        Matrix slope = model.slackJacobian(state.lambda, x);
        return Matrix.of(n + 1, n + 1, (i, j) -> {
            if (i == n) {
                return j < n ? 2 * x[j] : 0;
            }
            NewtonMethod.Row row = state.rows.get(i);
            return (i == j ? row.a() : 0)
                    + row.b() * (j < n ? slope.get(i, j) : unit * state.point.b()[i]) / size;
        });
    }
}
