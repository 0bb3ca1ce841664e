package org.pencilmark.reference.dynamics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialsUtils;
import org.apache.commons.math3.analysis.solvers.LaguerreSolver;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Require;
import org.pencilmark.api.SolverProgress;
import org.pencilmark.api.dynamics.Axis;
import org.pencilmark.api.dynamics.Pdae;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.dynamics.Sampling;
import org.pencilmark.reference.ReferenceSolver;

/**
 * Collocation of a {@link Pdae} by polynomials of degree m1 in x and m2 in t, one patch of a {@link Lattice} after
 * another. Order min(m1, m2), at a cost of (m1 m2 n)^3 a patch.
 *
 * <p>Gaidomak's scheme, on the grid's own nodes, is unstable from degree 3 up, though its source proves otherwise. On
 * Radau points, high degrees are stable.
 */
public final class Collocation extends ReferenceSolver<Pdae, Pdae.Solution> {
    private static final int MOST_DEGREE = 8;

    private final Options options;

    /** Where the patches lie. */
    public enum Layout {
        /** One patch in each cell, on the right Radau points. */
        RADAU("pdae-radau"),
        /** The published scheme: a patch starts at every node, and overwrites what it shares with earlier ones. */
        SLIDING("pdae-spline-sliding"),
        /** The other reading of the source: disjoint patches, with the last moved back to end on the edge. */
        BLOCK("pdae-spline-block");

        private final String id;

        Layout(String id) {
            this.id = id;
        }
    }

    /** The parameters of the method. */
    public record Options(Layout layout, int degreeInX, int degreeInT) {
        public Options {
            Require.that(
                    Math.min(degreeInX, degreeInT) >= 1 && Math.max(degreeInX, degreeInT) <= MOST_DEGREE,
                    "the degrees must be from 1 to " + MOST_DEGREE);
        }

        public static Options of(Layout layout) {
            return new Options(layout, 2, 2);
        }
    }

    /**
     * The patches along one axis.
     *
     * @param corners the point at which each patch starts
     * @param stride how many points there are to a step of the grid
     */
    private record Direction(double[] points, int[] corners, int stride, double[][] weights) {}

    public Collocation() {
        this(Options.of(Layout.RADAU));
    }

    public Collocation(Options options) {
        super(Pdae.KIND, options.layout.id, "all", "rank-degree | nilpotent | algebraic");
        this.options = options;
    }

    /** The differentiation weights on the nodes 0 to m, without the first row and column. */
    public static Matrix equidistantWeights(int m) {
        return Matrix.ofRows(Lattice.differentiation(Vectors.of(m + 1, s -> s))).block(1, m + 1, 1, m + 1);
    }

    /** Solves on one grid, whatever the problem's own grids are. */
    public Answer<Matrix> solveOn(Pdae problem, int nx, int nt) {
        Require.positive("the number of intervals", Math.min(nx, nt));
        if (options.layout == Layout.BLOCK && (nx < options.degreeInX || nt < options.degreeInT)) {
            return Answer.unsupported("a grid is smaller than one patch");
        }
        try {
            return Answer.solved(sweep(problem, problem.mesh(nx, nt)));
        } catch (Lattice.UndefinedException undefined) {
            return Answer.unsupported(String.valueOf(undefined.getMessage()));
        } catch (BreakdownException breakdown) {
            return Answer.gaveUp("a patch breaks down: " + breakdown.getMessage());
        }
    }

    @Override
    protected Answer<Pdae.Solution> attempt(Pdae problem) {
        List<Matrix> u = new ArrayList<>();
        Answer<Matrix> answer;
        do {
            int[] grid = problem.grids().get(u.size());
            answer = solveOn(problem, grid[0], grid[1]);
            answer.solution().ifPresent(u::add);
            SolverProgress.report(u.size(), problem.grids().size());
        } while (answer.isSolved() && u.size() < problem.grids().size());
        return answer.map(finest -> new Pdae.Solution(u, Math.min(options.degreeInX, options.degreeInT), 1e-9));
    }

    /** Time is the outer loop. With overlapping patches the order matters, and this one gives the source's tables. */
    private Matrix sweep(Pdae problem, Pdae.Mesh mesh) {
        Direction x = direction(mesh.x(), options.degreeInX);
        Direction t = direction(mesh.t(), options.degreeInT);
        Lattice lattice = new Lattice(problem, x.points, t.points);
        for (int j : t.corners) {
            for (int i : x.corners) {
                lattice.solvePatch(i, j, x.weights, t.weights);
            }
            IntStream.range(j + 1, j + t.stride).forEach(lattice::forget);
        }
        int width = mesh.x().steps() + 1;
        return Sampling.matrix(mesh.nodes(), node -> lattice.at(node % width * x.stride, node / width * t.stride));
    }

    private Direction direction(Axis axis, int m) {
        int steps = axis.steps();
        double[] c = options.layout == Layout.RADAU ? radauPoints(m) : Vectors.of(m + 1, s -> s);
        double[][] weights =
                Matrix.ofRows(Lattice.differentiation(c)).dividedBy(axis.step()).toRows();
        return switch (options.layout) {
            case RADAU ->
                new Direction(
                        Vectors.of(m * steps + 1, k -> axis.at(Math.floorDiv(k, m) + c[k % m])),
                        IntStream.range(0, steps).map(k -> k * m).toArray(),
                        m,
                        weights);
            case SLIDING ->
                new Direction(
                        Vectors.of(steps + m, axis::at),
                        IntStream.range(0, steps).toArray(),
                        1,
                        weights);
            case BLOCK ->
                new Direction(
                        Vectors.of(steps + 1, axis::at),
                        IntStream.iterate(0, k -> k < steps, k -> k + m)
                                .map(k -> Math.min(k, steps - m))
                                .toArray(),
                        1,
                        weights);
        };
    }

    /** 0, and the m right Radau points: 1 and the zeros of a Jacobi polynomial. */
    private static double[] radauPoints(int m) {
        if (m == 1) {
            return new double[] {0, 1};
        }
        double[] jacobi = PolynomialsUtils.createJacobiPolynomial(m - 1, 1, 0).getCoefficients();
        double[] inner = Arrays.stream(new LaguerreSolver(1e-14).solveAllComplex(jacobi, 0))
                .mapToDouble(root -> (1 + root.getReal()) / 2)
                .sorted()
                .toArray();
        return Vectors.of(m + 1, s -> s == 0 ? 0 : s == m ? 1 : inner[s - 1]);
    }
}
