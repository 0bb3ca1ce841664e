package org.pencilmark.conformance.dynamics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.dynamics.Axis;
import org.pencilmark.api.dynamics.ComplementaritySystem;
import org.pencilmark.api.dynamics.ComplementaritySystem.Solution;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.dynamics.LinearFlow;
import org.pencilmark.linalg.dynamics.Sampling;

/** Small schemes for initial-value problems, each with a flaw that cannot be seeded into a sound solver's answer. */
public final class FlawedSchemes {
    private static final int SWEEPS = 60;

    /** Solves LCP(M, q), rightly or not. */
    interface StaticSolver extends BiFunction<Matrix, double[], double[]> {}

    /** Takes the state at node k - 1 to the state and the control at node k. */
    private interface Stepper {
        Node next(double[] x, int k);
    }

    private record Node(double[] x, double[] u) {}

    private FlawedSchemes() {}

    /** Projected Gauss-Seidel sweeps, which suffice for the small, well-conditioned problems that faults are tried on. */
    static double[] bySweeps(Matrix m, double[] q) {
        double[][] rows = m.toRows();
        double[] z = new double[q.length];
        for (int k = 0; k < SWEEPS * q.length; k++) {
            int i = k % q.length;
            z[i] = Math.max(0, z[i] - (Vectors.dot(rows[i], z) + q[i]) / rows[i][i]);
        }
        return z;
    }

    /** Explicit Euler for the state, with u from the static problem at each node. */
    static Answer<Solution> explicitEuler(ComplementaritySystem problem, StaticSolver solver, double order) {
        return run(problem, order, grid -> {
            double[][] f = Sampling.of(problem.forcing(), grid);
            double[][] g = Sampling.of(problem.offset(), grid);
            BiFunction<double[], Integer, double[]> control =
                    (x, k) -> solver.apply(problem.d(), Vectors.plus(problem.c().times(x), g[k]));
            return (x, k) -> {
                double[] input = Vectors.plus(problem.b().times(control.apply(x, k - 1)), f[k - 1]);
                double[] next =
                        Vectors.plus(x, grid.step(), Vectors.plus(problem.a().times(x), input));
                return new Node(next, control.apply(next, k));
            };
        });
    }

    /** The Galerkin method as section 5.1 of Wang and Chen (2018) prints it: earlier steps act without exp(hA). */
    public static Answer<Solution> galerkinAsPrinted(ComplementaritySystem problem) {
        return run(problem, 2, grid -> new PrintedGalerkin(problem, grid));
    }

    private static Answer<Solution> run(ComplementaritySystem problem, double order, Function<Axis, Stepper> scheme) {
        double[] x0 = problem.x0();
        if (x0 == null) {
            return Answer.unsupported("it needs x0");
        }
        List<Matrix> states = new ArrayList<>();
        List<Matrix> controls = new ArrayList<>();
        for (Axis grid : problem.grids()) {
            Stepper stepper = scheme.apply(grid);
            List<Node> nodes = new ArrayList<>(List.of(new Node(x0, new double[problem.controls()])));
            for (int k = 1; k <= grid.steps(); k++) {
                nodes.add(stepper.next(nodes.get(k - 1).x, k));
            }
            states.add(Sampling.matrix(nodes.size(), k -> nodes.get(k).x));
            controls.add(Sampling.matrix(nodes.size(), k -> nodes.get(k).u));
        }
        return Answer.solved(new Solution(states, controls, order, 1e-9, false));
    }

    private static final class PrintedGalerkin implements Stepper {
        private final ComplementaritySystem problem;
        private final LinearFlow flow;
        private final int m;
        private final double[][] f;
        private final double[][] g;
        private final double[] rest;
        private final Matrix matrix;

        /** What u has added to the state so far. It should evolve with exp(hA), but stays as it is. */
        private double[] memory;

        PrintedGalerkin(ComplementaritySystem problem, Axis grid) {
            this.problem = problem;
            flow = new LinearFlow(problem.a(), grid.step());
            m = problem.controls();
            f = Sampling.of(problem.forcing(), grid);
            g = Sampling.of(problem.offset(), grid);
            rest = new double[problem.size()];
            memory = rest;
            matrix = Sampling.matrix(2 * m, j -> {
                double[] left = Vectors.of(m, i -> i == j ? 1 : 0);
                double[] right = Vectors.of(m, i -> m + i == j ? 1 : 0);
                return tests(
                        flow.moments(rest, problem.b().times(left), problem.b().times(right)),
                        problem.d().times(left),
                        problem.d().times(right));
            });
        }

        @Override
        public Node next(double[] x, int k) {
            double[] uncontrolled = Vectors.minus(x, memory);
            double[] held = problem.c().times(memory);
            double[] z = bySweeps(
                    matrix,
                    tests(
                            flow.moments(uncontrolled, f[k - 1], f[k]),
                            Vectors.plus(g[k - 1], held),
                            Vectors.plus(g[k], held)));
            double[] left = Arrays.copyOf(z, m);
            double[] right = Arrays.copyOfRange(z, m, 2 * m);
            memory = Vectors.plus(
                    memory, flow.end(rest, problem.b().times(left), problem.b().times(right)));
            return new Node(
                    Vectors.plus(flow.end(uncontrolled, f[k - 1], f[k]), memory),
                    Vectors.times(Vectors.plus(left, right), 0.5));
        }

        /** w against the two hat functions, given the moments of x and the ends of the rest of w. */
        private double[] tests(List<double[]> moments, double[] left, double[] right) {
            return Vectors.concat(
                    Vectors.plus(problem.c().times(moments.get(0)), 1.0 / 6, Vectors.plus(right, 2, left)),
                    Vectors.plus(problem.c().times(moments.get(1)), 1.0 / 6, Vectors.plus(left, 2, right)));
        }
    }
}
