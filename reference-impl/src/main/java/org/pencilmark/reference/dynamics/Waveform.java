package org.pencilmark.reference.dynamics;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.pencilmark.api.Answer;
import org.pencilmark.api.dynamics.Axis;
import org.pencilmark.api.dynamics.ComplementaritySystem;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.dynamics.Sampling;

/**
 * The iteration of Wu and Chen (2017) on one grid. A sweep solves the static problem at every node for the present x,
 * and then the linear differential equation for the resulting u.
 *
 * <p>Sweeps converge only if h |C B| |D^-1| / 2 is below about 1, and an iterate can be infeasible although the
 * solution is not. So they run on a window of steps, which is halved after each failure.
 */
final class Waveform {
    /** The cases on which the sweeps converge. */
    static final String CONTRACTING = "(p-matrix | least-element) & !strong-coupling & !infeasible";

    private static final int MOST_SWEEPS = 100;
    private static final double SETTLED = 1e-13;

    /** A change below this that has stopped falling is rounding error. */
    private static final double NOISE = 1e-10;

    private final ComplementaritySystem problem;
    private final Axis grid;
    private final Integrator integrator;
    private final Team team;
    private final Consumer<double[][]> observer;
    private final StaticProblem lcp;
    private final double[][] f;
    private final double[][] g;
    private final double[][] x;
    private final double[][] u;
    private int sweeps;

    /** Solves x' = A x + a on a window. */
    interface Integrator {
        /** The map from a to x, both at the nodes 0 to {@code length}, for a given x at node 0. */
        UnaryOperator<double[][]> from(double[] start, int length);

        /** Throws {@link BreakdownException} if a converged x is not accurate enough for its a. */
        default void verify(double[][] x, double[][] a) {}
    }

    /** An iteration that shows the observer the states of the window after each sweep. */
    Waveform(
            ComplementaritySystem problem, Axis grid, Integrator integrator, Team team, Consumer<double[][]> observer) {
        this.problem = problem;
        this.grid = grid;
        this.integrator = integrator;
        this.team = team;
        this.observer = observer;
        lcp = new StaticProblem(problem.d(), problem.freeIndices(), problem.select() != null);
        f = Sampling.of(problem.forcing(), grid);
        g = Sampling.of(problem.offset(), grid);
        x = new double[grid.steps() + 1][];
        u = new double[grid.steps() + 1][];
    }

    static Optional<String> objection(ComplementaritySystem problem) {
        return problem.x0() == null ? Optional.of("the iteration needs x0") : Optional.empty();
    }

    Answer<SystemSolver.Trajectory> run(int longestWindow) {
        x[0] = problem.ends().target();
        int window = longestWindow;
        for (int first = 0; first < grid.steps(); ) {
            int length = Math.min(window, grid.steps() - first);
            try {
                relax(first, length);
                first += length;
            } catch (BreakdownException failure) {
                if (length == 1) {
                    return Answer.gaveUp("the step from t = " + grid.at(first) + " fails: " + failure.getMessage());
                }
                window = (length + 1) / 2;
            }
        }
        return Answer.solved(SystemSolver.Trajectory.of(x, u)).after(sweeps);
    }

    /** Sweeps over one window until x settles, and stores the result. */
    private void relax(int first, int length) {
        UnaryOperator<double[][]> integrate = integrator.from(x[first], length);
        double[][] states = Collections.nCopies(length + 1, x[first]).toArray(double[][]::new);
        List<StaticProblem.Point> points = Collections.nCopies(length + 1, lcp.solve(slack(x[first], first), null));
        double previous = Double.POSITIVE_INFINITY;
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            sweeps++;
            points = controls(first, states, points);
            double[][] a = inputs(first, points);
            double[][] next = integrate.apply(a);
            observer.accept(next);
            double change = change(states, next);
            states = next;
            if (change <= SETTLED || (change <= NOISE && change >= previous)) {
                integrator.verify(states, a);
                points = controls(first, states, points);
                for (int j = 0; j <= length; j++) {
                    x[first + j] = states[j];
                    u[first + j] = points.get(j).z();
                }
                return;
            }
            previous = change;
        }
        throw new BreakdownException(MOST_SWEEPS + " sweeps do not converge");
    }

    private List<StaticProblem.Point> controls(int first, double[][] states, List<StaticProblem.Point> earlier) {
        return team.map(states.length, j -> lcp.solve(slack(states[j], first + j), earlier.get(j)));
    }

    private double[][] inputs(int first, List<StaticProblem.Point> points) {
        double[][] a = new double[points.size()][];
        Arrays.setAll(a, j -> Vectors.plus(problem.b().times(points.get(j).z()), f[first + j]));
        return a;
    }

    private double[] slack(double[] state, int node) {
        return Vectors.plus(problem.c().times(state), g[node]);
    }

    /** The largest difference, relative to the largest entry. */
    static double change(double[][] from, double[][] to) {
        double difference = Vectors.max(to.length, j -> Vectors.maxAbs(Vectors.minus(to[j], from[j])));
        return difference == 0 ? 0 : difference / Vectors.max(to.length, j -> Vectors.maxAbs(to[j]));
    }
}
