package org.pencilmark.conformance.dynamics;

import static org.pencilmark.linalg.Blas.product;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.dynamics.Axis;
import org.pencilmark.api.dynamics.ComplementaritySystem;
import org.pencilmark.linalg.Compensated;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.dynamics.LeastElement;
import org.pencilmark.linalg.dynamics.LinearFlow;
import org.pencilmark.linalg.dynamics.Sampling;

/** A complementarity system and an answer on one of its grids, with an array for each node. */
record SampledSystem(ComplementaritySystem problem, Axis grid, double[][] x, double[][] u, double[][] f, double[][] g) {
    /** The share of the size that its equation allows which an unknown is given even if it vanishes. */
    private static final double SHARE = 0.25;

    private static final double PEAK_TO_MEAN = 4;

    /** The size of each entry of x, u and w. */
    record Sizes(double[] x, double[] u, double[] w) {}

    /** Column 0 of u means nothing, so column 1 stands in for it. */
    static SampledSystem of(ComplementaritySystem problem, Axis grid, Matrix x, Matrix u) {
        double[][] controls = Sampling.columns(u);
        controls[0] = controls[1];
        return new SampledSystem(
                problem,
                grid,
                Sampling.columns(x),
                controls,
                Sampling.of(problem.forcing(), grid),
                Sampling.of(problem.offset(), grid));
    }

    /** This answer with each u read as the value in the middle of its step, and carried from there to the nodes. */
    SampledSystem centred() {
        int last = grid.steps();
        double[][] nodal = new double[last + 1][];
        Arrays.setAll(
                nodal,
                k -> k < last
                        ? Vectors.plus(u[k], 0.5, Vectors.minus(u[k + 1], u[k]))
                        : Vectors.plus(u[k], 0.5, Vectors.minus(u[k], u[k - 1])));
        return new SampledSystem(problem, grid, x, nodal, f, g);
    }

    /** The sizes that this grid shows. Those of the finest serve all grids. */
    Sizes sizes() {
        Matrix b = problem.b().abs();
        Matrix c = problem.c().abs();
        Matrix d = problem.d().abs();
        double[] ownU = typical(u);
        double[] states = stateSizes(Vectors.plus(b.times(ownU), largest(f)));
        double[] slacks = Vectors.plus(c.times(states), Vectors.plus(d.times(ownU), largest(g)));

        // The u that would move w by its own size, directly or through x.
        double horizon = problem.horizon();
        double gain = Norms.infinity(d) + horizon * Norms.infinity(c) * Norms.infinity(b);
        double common = Math.max(Vectors.maxAbs(ownU), gain > 0 ? SHARE * Vectors.maxAbs(slacks) / gain : 0);
        double[] gains = Vectors.times(product(c, b).diagonal().re(), horizon);
        double[] controls = Vectors.of(ownU.length, i -> {
            double own = d.get(i, i) + gains[i];
            double reach = own > 0 ? SHARE * slacks[i] / own : common;
            return Math.max(Scales.TINY, Math.min(common, Math.max(ownU[i], reach)));
        });
        double[] fromControls = d.times(controls);
        return new Sizes(
                states,
                controls,
                Vectors.of(slacks.length, i -> Math.max(Scales.TINY, Math.max(slacks[i], SHARE * fromControls[i]))));
    }

    private double[] stateSizes(double[] input) {
        Matrix a = problem.a().abs();
        double[] typical = typical(x);
        double[] late = largest(Arrays.copyOfRange(x, grid.steps() / problem.steps()[0], x.length));
        double[] own = Vectors.of(late.length, i -> Math.max(Math.abs(x[0][i]), Math.max(typical[i], late[i])));
        double[] diagonal = a.diagonal().re();
        Matrix others = a.minus(Matrices.sparseIdentity(own.length).scaleRows(diagonal));
        double slowest = 1 / problem.horizon();
        double cap = Math.max(Vectors.maxAbs(own), SHARE * Vectors.maxAbs(input) / (Norms.infinity(a) + slowest));
        return Scales.spread(own, cap, sizes -> {
            double[] drive = Vectors.plus(others.times(sizes), input);
            return Vectors.of(own.length, i -> SHARE * drive[i] / (diagonal[i] + slowest));
        });
    }

    /** The largest violation of complementarity at node k. */
    double gap(int k, Sizes sizes, BitSet free) {
        double[] w = Compensated.affine(problem.d(), u[k], offset(k));
        return Vectors.max(
                w.length,
                i -> Math.abs(free.get(i) ? w[i] / sizes.w[i] : Math.min(u[k][i] / sizes.u[i], w[i] / sizes.w[i])));
    }

    /** How far u is from the least element at node k. A node without one counts as wholly wrong. */
    double excess(int k, Sizes sizes) {
        return LeastElement.of(problem.d(), offset(k))
                .map(least -> Scales.distance(u[k], least, sizes.u))
                .orElse(1.0);
    }

    /**
     * The size at each node of the residual of the variation of constants formula, which stiffness does not inflate.
     *
     * @param growth the rate of the fastest growing mode, which is taken out of the sum of the defects
     */
    double[] residuals(Sizes sizes, double growth) {
        LinearFlow flow = new LinearFlow(problem.a(), grid.step());
        double damping = Math.exp(-growth * grid.step());
        double[] none = new double[problem.size()];
        double[] sum = none;
        double[] before = input(0);
        double[] residuals = new double[x.length];
        for (int k = 1; k < x.length; k++) {
            double[] after = input(k);
            sum = Vectors.minus(x[k], flow.end(Vectors.plus(x[k - 1], -damping, sum), before, after));
            residuals[k] = Scales.distance(sum, none, sizes.x);
            before = after;
        }
        return residuals;
    }

    /** How far x moves at the nodes of this grid when it is refined. */
    double changeTo(SampledSystem finer, Sizes sizes) {
        int ratio = finer.grid.steps() / grid.steps();
        return peak(Vectors.of(x.length, k -> Scales.distance(x[k], finer.x[k * ratio], sizes.x)));
    }

    /** That of x, and of what u and f add to it in a step. Their kinks cost a scheme accuracy even where they cancel. */
    double roughness(Sizes sizes) {
        List<double[]> pushes = Arrays.stream(u).skip(1).map(problem.b()::times).toList();
        return Refinement.roughness(Arrays.asList(x), sizes.x)
                + grid.step()
                        * (Refinement.roughness(pushes, sizes.x) + Refinement.roughness(Arrays.asList(f), sizes.x));
    }

    /** What the kinks of f alone may cost a scheme of any order; 0 if there are too few nodes to see them. */
    double forcingRoughness(Sizes sizes) {
        double roughness = grid.step() * Refinement.roughness(Arrays.asList(f), sizes.x);
        return Double.isFinite(roughness) ? roughness : 0;
    }

    /** Whether some mode may be faster than a step. */
    boolean isStiff() {
        return grid.step() * Norms.infinity(problem.a()) > 1 || hasStiffLoop();
    }

    /** Whether the loop closed through u may be faster than a step, as it is for a singular D. */
    boolean hasStiffLoop() {
        return grid.step() * Norms.infinity(product(problem.c(), problem.b()))
                >= Svd.smallest(problem.d().toDense());
    }

    /** The mean over the nodes after the first. */
    double mean(IntToDoubleFunction atNode) {
        return IntStream.rangeClosed(1, grid.steps()).mapToDouble(atNode).sum() / grid.steps();
    }

    /** The mean over all nodes, or if larger, the maximum from the first coarse node on. That excuses a thin layer. */
    double peak(double[] atNodes) {
        int first = grid.steps() / problem.steps()[0];
        return Math.max(
                Arrays.stream(atNodes).sum() / atNodes.length,
                Vectors.max(atNodes.length - first, k -> atNodes[first + k]));
    }

    private double[] input(int k) {
        return Compensated.affine(problem.b(), u[k], f[k]);
    }

    private double[] offset(int k) {
        return Compensated.affine(problem.c(), x[k], g[k]);
    }

    /** The largest moduli, but at most a few times the mean: one huge node must not make all errors look small. */
    private static double[] typical(double[][] nodes) {
        double[] largest = largest(nodes);
        return Vectors.of(
                largest.length,
                i -> Math.min(
                        largest[i],
                        PEAK_TO_MEAN
                                * Arrays.stream(nodes)
                                        .mapToDouble(node -> Math.abs(node[i]))
                                        .sum()
                                / nodes.length));
    }

    private static double[] largest(double[][] nodes) {
        return Vectors.of(nodes[0].length, i -> Vectors.max(nodes.length, k -> Math.abs(nodes[k][i])));
    }
}
