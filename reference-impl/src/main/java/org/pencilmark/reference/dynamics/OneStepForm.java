package org.pencilmark.reference.dynamics;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.dynamics.Axis;
import org.pencilmark.api.dynamics.ComplementaritySystem;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.dynamics.Sampling;

/**
 * A scheme on one grid, in the form that implicit Euler and the Galerkin methods share:
 *
 * <pre>
 * x_k = F x_(k-1) + G z_k + p_k,     0 &le; z_k  complementary to  H x_(k-1) + K z_k + r_k &ge; 0.
 * </pre>
 *
 * z_k holds one or two values of u. Only G and K are formed, so that a sparse A stays sparse while marching.
 */
final class OneStepForm {
    private final ComplementaritySystem problem;
    private final Scheme scheme;
    private final int width;
    private final double[][] f;
    private final double[][] g;
    private final Blocks ofControl;

    /** The state at the end of a step, and the slack that must be complementary to z. */
    record Step(double[] x, double[] w) {}

    /** f and g at the two ends of a step. */
    record Data(double[] f0, double[] f1, double[] g0, double[] g1) {}

    /** One step, which must be linear in all of its arguments together. */
    @FunctionalInterface
    interface Scheme {
        Step apply(double[] x, double[] z, Data data);
    }

    /** How the two parts of a step depend on one argument: F and H, or G and K. */
    record Blocks(Matrix state, Matrix slack) {}

    /** The states x_0 to x_N, and z_1 to z_N from index 0. */
    record Path(double[][] x, double[][] z, int iterations) {}

    /** A form in which z_k holds so many values of u. */
    OneStepForm(ComplementaritySystem problem, Axis grid, int values, Scheme scheme) {
        this.problem = problem;
        this.scheme = scheme;
        width = values * problem.controls();
        f = Sampling.of(problem.forcing(), grid);
        g = Sampling.of(problem.offset(), grid);
        ofControl = blocks(width, unit -> scheme.apply(new double[problem.size()], unit, noData()));
    }

    ComplementaritySystem problem() {
        return problem;
    }

    int steps() {
        return f.length - 1;
    }

    /** The length of z_k. */
    int width() {
        return width;
    }

    /** G and K. */
    Blocks ofControl() {
        return ofControl;
    }

    /** F and H, which are dense and are computed on each call. */
    Blocks ofState() {
        return blocks(problem.size(), unit -> scheme.apply(unit, new double[width], noData()));
    }

    /** p_k and r_k of each step, from index 0. */
    List<Step> forcing() {
        return IntStream.rangeClosed(1, steps())
                .mapToObj(k -> drift(new double[problem.size()], k))
                .toList();
    }

    /** The free indices of a vector that holds so many values of u. */
    BitSet free(int values) {
        BitSet indices = new BitSet();
        problem.freeIndices().stream()
                .forEach(i -> IntStream.range(0, values).forEach(k -> indices.set(k * problem.controls() + i)));
        return indices;
    }

    /** Marches from x0, or solves for all steps at once between two points. */
    Path solve() {
        double[] x0 = problem.x0();
        return x0 != null ? march(x0) : new TwoPointProblem(this).solve();
    }

    /** The answer that reports, for each step, the mean of its values of u. */
    Answer<SystemSolver.Trajectory> answer(Path path) {
        int m = problem.controls();
        double[][] u = new double[steps() + 1][];
        Arrays.setAll(u, k -> {
            double[] z = path.z[Math.max(0, k - 1)];
            return Vectors.of(m, i -> z[i] / 2 + z[width - m + i] / 2);
        });
        return Answer.solved(SystemSolver.Trajectory.of(path.x, u)).after(path.iterations);
    }

    private Path march(double[] x0) {
        StaticProblem lcp =
                new StaticProblem(ofControl.slack, free(width / problem.controls()), problem.select() != null);
        double[][] x = new double[steps() + 1][];
        double[][] z = new double[steps()][];
        x[0] = x0;
        StaticProblem.Point point = null;
        for (int k = 1; k <= steps(); k++) {
            Step drift = drift(x[k - 1], k);
            point = lcp.solve(drift.w, point);
            z[k - 1] = point.z();
            x[k] = Vectors.plus(drift.x, ofControl.state.times(point.z()));
        }
        return new Path(x, z, steps());
    }

    /** Step k with z = 0. */
    private Step drift(double[] x, int k) {
        return scheme.apply(x, new double[width], new Data(f[k - 1], f[k], g[k - 1], g[k]));
    }

    private Data noData() {
        double[] noF = new double[problem.size()];
        double[] noG = new double[problem.controls()];
        return new Data(noF, noF, noG, noG);
    }

    private static Blocks blocks(int count, Function<double[], Step> response) {
        List<Step> columns = IntStream.range(0, count)
                .mapToObj(j -> response.apply(Vectors.unit(count, j)))
                .toList();
        return new Blocks(Sampling.matrix(count, j -> columns.get(j).x), Sampling.matrix(count, j -> columns.get(j).w));
    }
}
