package org.pencilmark.reference.complementarity;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Status;
import org.pencilmark.api.complementarity.Lcp;

/**
 * The default for {@code lcp}: takes the first verified answer of block pivoting, Lemke's method, a search for a Farkas
 * certificate, the predictor-corrector method, Lemke's method with other covering vectors, and enumeration.
 *
 * <p>No single method will do: Lemke's needs 2^n pivots on Murty's problem, and block pivoting fails on a singular M.
 * Block pivoting starts from the support that a few projected sweeps suggest, which saves most of its factorizations.
 */
public final class LcpAuto extends LcpSolver {
    private static final double OMEGA = 1.3;
    private static final int MOST_SWEEPS = 60;
    private static final int QUIET_SWEEPS = 6;

    /** From this order on, a sparse symmetric problem is taken for a grid. */
    private static final int GRID_ORDER = 400;

    private static final BlockPivot BLOCK_PIVOT = new BlockPivot(new BlockPivot.Options(3, n -> n + 50));
    private static final List<Function<Workspace, Answer<Lcp.Solution>>> STAGES = stages();

    public LcpAuto() {
        super("lcp-auto", "all", "p-matrix | positive-semidefinite | strictly-copositive | infeasible | small");
    }

    @Override
    Answer<Lcp.Solution> run(Workspace work) {
        long iterations = 0;
        for (Function<Workspace, Answer<Lcp.Solution>> stage : STAGES) {
            Answer<Lcp.Solution> answer = unlessItBreaksDown(() -> stage.apply(work));
            iterations += answer.iterations().orElse(0);
            if (answer.isSolved() || answer.status() == Status.NO_SOLUTION) {
                return answer.after(iterations);
            }
        }
        return Answer.gaveUp("none of its methods found a solution or a certificate");
    }

    private static List<Function<Workspace, Answer<Lcp.Solution>>> stages() {
        List<Function<Workspace, Answer<Lcp.Solution>>> stages = new ArrayList<>();
        stages.add(work -> BLOCK_PIVOT.run(work, guess(work)));
        stages.add(new Lemke()::run);
        stages.add(work -> work.densely(() -> FarkasSearch.run(work)));
        stages.add(new PredictorCorrector()::run);
        for (long seed : new long[] {1, 2, 3, 4, 5}) {
            stages.add(new Lemke(new Lemke.Options(
                    true, n -> new SplittableRandom(seed).doubles(n, 0.1, 1).toArray()))::run);
        }
        stages.add(new Enumeration()::run);
        return List.copyOf(stages);
    }

    /**
     * Sweeps until the support settles. On a grid, pivoting moves the free boundary by only one cell a step, so there
     * the relaxation and the number of sweeps are those that suit a square grid of the problem's size.
     */
    private static Support guess(Workspace work) {
        Sweeps sweeps = new Sweeps(work);
        if (work.problem().x0() != null || !sweeps.hasPositiveDiagonal()) {
            return Support.atStart(work);
        }
        Matrix m = work.problem().m();
        if (m.isSparse() && work.size() >= GRID_ORDER && m.isHermitian()) {
            double side = Math.sqrt(work.size());
            for (int k = 0; k < 2 * side; k++) {
                sweeps.sweep(2 / (1 + 2 * Math.PI / side));
            }
        } else {
            for (int k = 0, quiet = 0; k < MOST_SWEEPS && quiet < QUIET_SWEEPS; k++) {
                quiet = sweeps.sweep(OMEGA) ? 0 : quiet + 1;
            }
        }
        double[] x = sweeps.x();
        return Support.where(x.length, i -> x[i] > 0);
    }
}
