package org.pencilmark.reference.dynamics;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pencilmark.api.Matrices;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.reference.dynamics.OneStepForm.Path;

/**
 * All steps of a {@link OneStepForm} between two points, as one mixed LCP in the states and controls together.
 *
 * <p>Condensing it to the controls would give a dense LCP, at a cost of N^3. Here Newton's method on min(z, w) and,
 * where that cycles or breaks down, an interior-point method solve one {@link StageChain} an iteration, at a cost of N.
 */
final class TwoPointProblem {
    private static final int NEWTON_STEPS = 20;
    private static final int INTERIOR_STEPS = 100;
    private static final double CENTRING = 0.1;
    private static final double TO_BOUNDARY = 0.99;
    private static final double ACCURACY = 1e-10;

    private final OneStepForm form;
    private final int n;
    private final int p;
    private final int total;
    private final BitSet free;
    private final List<OneStepForm.Step> forcing;

    /** [F G], and [H K]. */
    private final double[][] stateRows;

    private final double[][] slackRows;

    /** The unit of each entry of z_k in which its column of G and K is of size 1; w_k has the reciprocal unit. */
    private final double[] units;

    private final StageChain chain;
    private int iterations;

    /** The solution of one linear problem, with z and w of all steps end to end, in {@link #units}. */
    private record Iterate(Path path, double[] z, double[] w, double size) {}

    TwoPointProblem(OneStepForm form) {
        this.form = form;
        n = form.problem().size();
        p = form.width();
        total = p * form.steps();
        free = form.free(total / form.problem().controls());
        chain = new StageChain(n, p, form.steps());
        forcing = form.forcing();
        OneStepForm.Blocks ofState = form.ofState();
        OneStepForm.Blocks ofControl = form.ofControl();
        units = Vectors.map(ofControl.slack().diagonal().re(), size -> size != 0 ? 1 / Math.sqrt(Math.abs(size)) : 1);
        stateRows = Matrices.sideBySide(ofState.state(), ofControl.state().scaleColumns(units))
                .toRows();
        slackRows = Matrices.sideBySide(ofState.slack(), ofControl.slack().scaleColumns(units))
                .scaleRows(units)
                .toRows();
    }

    Path solve() {
        Iterate found = newton(free, NEWTON_STEPS)
                .or(this::interiorPoint)
                .orElseThrow(() -> new BreakdownException("no solution of the two-point problem is found"));
        double[][] z = found.path.z();
        Arrays.setAll(z, k -> Vectors.times(z[k], units));
        return new Path(found.path.x(), z, iterations);
    }

    /** Solves with w = 0 on a support and z = 0 off it, and takes as the next support the indices with z above w. */
    private Optional<Iterate> newton(BitSet start, int steps) {
        Set<BitSet> seen = new HashSet<>();
        try {
            for (BitSet support = start; seen.size() < steps && seen.add(support); ) {
                BitSet current = support;
                Iterate next = linear(i -> current.get(i) ? 0 : 1, i -> current.get(i) ? 1 : 0, i -> 0);
                if (isSolution(next)) {
                    return Optional.of(next);
                }
                support = supportOf(next.z, next.w);
            }
            return Optional.empty();
        } catch (BreakdownException singularSupport) {
            return Optional.empty();
        }
    }

    /** Follows the central path from an infeasible start, and tries each support that it has settled on. */
    private Optional<Iterate> interiorPoint() {
        double size = Math.max(
                Vectors.maxAbs(form.problem().ends().target()),
                Vectors.max(
                        forcing.size(),
                        k -> Vectors.maxAbs(Vectors.times(forcing.get(k).w(), units))));
        double[] z = Vectors.filled(total, size > 0 ? 10 * size : 1);
        double[] w = z.clone();
        int[] bounded = IntStream.range(0, total).filter(i -> !free.get(i)).toArray();
        BitSet last = free;
        for (int step = 0; step < INTERIOR_STEPS; step++) {
            double aim = CENTRING
                    * Arrays.stream(bounded)
                            .mapToDouble(i -> z[i] * w[i])
                            .average()
                            .orElse(0);
            Iterate full = linear(
                    i -> free.get(i) ? 0 : w[i], i -> free.get(i) ? 1 : z[i], i -> free.get(i) ? 0 : aim + z[i] * w[i]);
            if (isSolution(full)) {
                return Optional.of(full);
            }
            double length = 1;
            for (int i : bounded) {
                length = Math.min(length, Math.min(room(z[i], full.z[i]), room(w[i], full.w[i])));
            }
            for (int i : bounded) {
                z[i] += length * (full.z[i] - z[i]);
                w[i] += length * (full.w[i] - w[i]);
            }
            BitSet support = supportOf(z, w);
            Optional<Iterate> basic = support.equals(last) ? newton(support, 1) : Optional.empty();
            if (basic.isPresent()) {
                return basic;
            }
            last = support;
        }
        return Optional.empty();
    }

    private static double room(double from, double to) {
        return to < from ? TO_BOUNDARY * from / (from - to) : 1;
    }

    private BitSet supportOf(double[] z, double[] w) {
        BitSet support = new BitSet(total);
        IntStream.range(0, total).filter(i -> free.get(i) || z[i] > w[i]).forEach(support::set);
        return support;
    }

    private boolean isSolution(Iterate point) {
        return IntStream.range(0, total)
                .mapToDouble(i -> free.get(i) ? point.w[i] : Math.min(point.z[i], point.w[i]))
                .allMatch(gap -> Math.abs(gap) <= ACCURACY * point.size);
    }

    /** Solves the steps with alpha_i z_i + beta_i w_i = gamma_i in place of complementarity. */
    private Iterate linear(IntToDoubleFunction alpha, IntToDoubleFunction beta, IntToDoubleFunction gamma) {
        iterations++;
        Path path = chain.solve(form.problem().ends(), (k, equation, row) -> {
            if (equation < n) {
                return StageChain.transition(stateRows, forcing.get(k).x(), equation, row);
            }
            int i = equation - n;
            double weight = beta.applyAsDouble(k * p + i);
            for (int j = 0; j < n + p; j++) {
                row[j] = weight * slackRows[i][j];
            }
            row[equation] += alpha.applyAsDouble(k * p + i);
            return gamma.applyAsDouble(k * p + i)
                    - weight * units[i] * forcing.get(k).w()[i];
        });
        double[] z = new double[total];
        double[] w = new double[total];
        double size = Double.MIN_NORMAL;
        for (int k = 0; k < form.steps(); k++) {
            double[] unknowns = Vectors.concat(path.x()[k], path.z()[k]);
            for (int i = 0; i < p; i++) {
                double slack = units[i] * forcing.get(k).w()[i];
                size = Math.max(size, Math.abs(slack));
                for (int j = 0; j < n + p; j++) {
                    double term = slackRows[i][j] * unknowns[j];
                    slack += term;
                    size = Math.max(size, Math.abs(term));
                }
                z[k * p + i] = path.z()[k][i];
                w[k * p + i] = slack;
            }
        }
        return new Iterate(path, z, w, size);
    }
}
