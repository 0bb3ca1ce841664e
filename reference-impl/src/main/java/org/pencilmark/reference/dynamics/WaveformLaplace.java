package org.pencilmark.reference.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Require;
import org.pencilmark.api.dynamics.Axis;
import org.pencilmark.api.dynamics.ComplementaritySystem;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.Schur;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.dynamics.LinearFlow;
import org.pencilmark.linalg.dynamics.Sampling;
import org.pencilmark.reference.Parallel;
import org.pencilmark.reference.dynamics.ShiftedSystems.Lanes;

/**
 * The parallel-in-time method of Wu and Chen (2017): {@link Waveform} sweeps in which the state at each node is found
 * on its own, by inverting the Laplace transform along a hyperbola.
 *
 * <p>Order 2, down to the error of the contour. A sweep over N steps costs N^2 P n for the transforms and N P n^2 for
 * the shifted systems, and both are shared among threads. The result does not depend on their number.
 */
public final class WaveformLaplace extends SystemSolver {
    private static final int MOST_STATES = 2000;
    private static final double FLOOR = 1e-4;
    private static final double REAL_AXIS = 0.01;

    /** Below this order, a sweep is too short to repay starting threads. */
    private static final int PARALLEL_ORDER = 100;

    private final Options options;

    /** The forms of the method. */
    public enum Variant {
        /** One hyperbola for the input. A must be sectorial. */
        PLAIN("lcs-waveform-laplace"),
        /** Remark 2.3: a second hyperbola gives exp(tA) x0. The spectrum must be real and not positive. */
        CONTOUR_START("lcs-waveform-laplace-contour-start"),
        /** Remark 2.1: circles take the eigenvalues outside the sector, so that any A will do. */
        CIRCLES("lcs-waveform-laplace-circles");

        private final String id;

        Variant(String id) {
            this.id = id;
        }
    }

    /**
     * The parameters of the method.
     *
     * @param points P, the number of nodes on the hyperbola
     * @param window the most steps that are iterated together; the source takes them all
     */
    public record Options(Variant variant, int points, int window, int threads) {
        public Options {
            Require.that(points >= 1 && points <= 1000, "points must be from 1 to 1000, but is " + points);
            Require.positive("window", window);
            Require.positive("threads", threads);
        }

        public static Options of(Variant variant) {
            return new Options(variant, 64, 32, Parallel.defaultThreads());
        }
    }

    public WaveformLaplace() {
        this(Options.of(Variant.PLAIN));
    }

    public WaveformLaplace(Options options) {
        super(options.variant.id, "initial-value", Waveform.CONTRACTING, new Claims(2, FLOOR, true));
        this.options = options;
    }

    /** The states of the window after each sweep on one grid, for a problem that the method supports. */
    public List<Matrix> sweeps(ComplementaritySystem problem, int steps) {
        objection(problem, steps).ifPresent(why -> {
            throw new IllegalArgumentException(why);
        });
        List<Matrix> history = new ArrayList<>();
        run(problem, new Axis(0, problem.horizon(), steps), x -> history.add(Sampling.matrix(x.length, j -> x[j])));
        return history;
    }

    @Override
    Optional<String> objection(ComplementaritySystem problem, int... steps) {
        if (problem.size() > MOST_STATES) {
            return Optional.of("the Schur form takes " + MOST_STATES + " states at most");
        }
        double angle = options.variant == Variant.PLAIN ? Contour.SECTOR : REAL_AXIS;
        return Waveform.objection(problem)
                .or(() -> options.variant == Variant.CIRCLES
                        ? Optional.empty()
                        : Schur.valuesOf(problem.a().toDense()).stream()
                                .filter(value -> !Contour.isWithin(angle, value, problem.horizon()))
                                .findFirst()
                                .map(value -> "the contour misses the eigenvalue " + value));
    }

    @Override
    Answer<Trajectory> integrate(ComplementaritySystem problem, Axis grid) {
        return run(problem, grid, states -> {});
    }

    private Answer<Trajectory> run(ComplementaritySystem problem, Axis grid, Consumer<double[][]> observer) {
        int window = Math.min(options.window, grid.steps());
        try (Team team = new Team(problem.size() < PARALLEL_ORDER ? 1 : options.threads)) {
            Inversion inversion = new Inversion(problem.a(), grid.step(), window, team);
            return new Waveform(problem, grid, inversion, team, observer).run(window);
        }
    }

    /** Step 2 of a sweep. Time is measured from the start of the window, so that all windows share their contours. */
    private final class Inversion implements Waveform.Integrator {
        private final double h;
        private final Team team;
        private final ShiftedSystems systems;
        private final LinearFlow flow;
        private final Contour circles;
        private final List<Convolution> alongHyperbola;
        private final List<Convolution> alongCircles;

        Inversion(Matrix a, double h, int window, Team team) {
            this.h = h;
            this.team = team;
            systems = new ShiftedSystems(a);
            flow = new LinearFlow(a, h);
            circles = Contour.circles(options.variant == Variant.CIRCLES ? systems.spectrum() : List.of(), window * h);
            alongHyperbola =
                    team.map(window, k -> new Convolution(Contour.hyperbola(options.points, (k + 1) * h), h, k + 1));
            alongCircles = team.map(window, k -> new Convolution(circles, h, k + 1));
        }

        @Override
        public UnaryOperator<double[][]> from(double[] start, int length) {
            List<double[]> unforced = options.variant == Variant.CONTOUR_START
                    ? team.map(length + 1, j -> j == 0 ? start : exponential(start, j * h))
                    : Stream.iterate(start, flow::unforced).limit(length + 1).toList();
            boolean circled = !circles.nodes().isEmpty();
            Lanes nodes = Lanes.of(circles.nodes());
            Lanes weights = Lanes.of(circles.weights());
            return input -> {
                double[][] a = atEachNode(length, j -> systems.toSchurBasis(input[j]));
                // For small t the hyperbola encloses the circles too, so it gets only what they do not project out.
                double[][] rest = circled ? atEachNode(length, j -> Vectors.minus(a[j], sum(nodes, weights, a[j]))) : a;
                return atEachNode(length, j -> {
                    if (j == 0) {
                        return start;
                    }
                    double[] forced = alongHyperbola.get(j - 1).apply(systems, rest);
                    if (circled) {
                        forced = Vectors.plus(forced, alongCircles.get(j - 1).apply(systems, a));
                    }
                    return Vectors.plus(unforced.get(j), systems.fromSchurBasis(forced));
                });
            };
        }

        /** The spectrum does not bound the error of a contour where A is far from normal, so it is measured. */
        @Override
        public void verify(double[][] x, double[][] a) {
            double[][] stepped = x.clone();
            for (int j = 1; j < x.length; j++) {
                stepped[j] = flow.end(stepped[j - 1], a[j - 1], a[j]);
            }
            double allowed = Math.max(FLOOR, 100 * Math.exp(-2.06 * Math.sqrt(options.points)));
            if (!(Waveform.change(stepped, x) <= allowed)) {
                throw new BreakdownException("the contour is not accurate enough for this A");
            }
        }

        private double[][] atEachNode(int length, IntFunction<double[]> task) {
            return team.map(length + 1, task).toArray(double[][]::new);
        }

        private double[] exponential(double[] start, double t) {
            Contour contour = Contour.forExponential(t);
            List<Complex> weights = IntStream.range(0, contour.nodes().size())
                    .mapToObj(p -> contour.weights()
                            .get(p)
                            .times(contour.nodes().get(p).times(t).exp()))
                    .toList();
            return systems.fromSchurBasis(
                    sum(Lanes.of(contour.nodes()), Lanes.of(weights), systems.toSchurBasis(start)));
        }

        /** The real part of the sum of w_p (z_p I - T)^-1 v. */
        private double[] sum(Lanes nodes, Lanes weights, double[] v) {
            Lanes[] b = new Lanes[v.length];
            for (int i = 0; i < v.length; i++) {
                b[i] = Lanes.filled(nodes.re().length, 0);
                b[i].add(v[i], weights);
            }
            return systems.sum(nodes, b);
        }
    }
}
