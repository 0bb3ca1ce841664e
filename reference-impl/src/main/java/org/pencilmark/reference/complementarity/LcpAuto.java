package org.pencilmark.reference.complementarity;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Status;
import org.pencilmark.api.complementarity.Lcp;
import org.pencilmark.linalg.BreakdownException;

/**
 * The default for {@code lcp}: takes the first verified answer of block pivoting, Lemke's method, a search for a Farkas
 * certificate, the predictor-corrector method, Lemke's method with other covering vectors, and enumeration.
 *
 * <p>No single method will do: Lemke's needs 2^n pivots on Murty's problem, and block pivoting fails on a singular M.
 * Block pivoting starts from the support that a few projected sweeps suggest, which saves most of its factorizations.
 */
public final class LcpAuto extends LcpSolver {
    private static final int DENSE_SWEEPS = 12;
    private static final BlockPivot BLOCK_PIVOT = new BlockPivot(new BlockPivot.Options(3, n -> n + 50));
    private static final List<Function<Workspace, Answer<Lcp.Solution>>> STAGES = stages();

    public LcpAuto() {
        super("lcp-auto", "all", "p-matrix | positive-semidefinite | strictly-copositive | infeasible | small");
    }

    @Override
    Answer<Lcp.Solution> run(Workspace work) {
        long iterations = 0;
        for (Function<Workspace, Answer<Lcp.Solution>> stage : STAGES) {
            Answer<Lcp.Solution> answer = survive(stage, work);
            iterations += answer.iterations().orElse(0);
            if (answer.isSolved() || answer.status() == Status.NO_SOLUTION) {
                return answer.after(iterations);
            }
        }
        return Answer.gaveUp("none of its methods found a solution or a certificate");
    }

    private static Answer<Lcp.Solution> survive(Function<Workspace, Answer<Lcp.Solution>> stage, Workspace work) {
        try {
            return stage.apply(work);
        } catch (BreakdownException breakdown) {
            return Answer.gaveUp("breaks down");
        }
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
     * On a grid, pivoting moves the free boundary by one cell a step. So a sparse symmetric problem gets the relaxation
     * and the number of sweeps that suit a square grid of its size.
     */
    private static Support guess(Workspace work) {
        Sweeps sweeps = new Sweeps(work);
        if (work.problem().x0() != null || !sweeps.hasPositiveDiagonal()) {
            return Support.atStart(work);
        }
        Matrix m = work.problem().m();
        double side = Math.sqrt(work.size());
        boolean gridLike = m.isSparse() && side > DENSE_SWEEPS && m.isHermitian();
        int count = gridLike ? (int) (2 * side) : DENSE_SWEEPS;
        for (int k = 0; k < count; k++) {
            sweeps.sweep(gridLike ? 2 / (1 + 2 * Math.PI / side) : 1);
        }
        double[] x = sweeps.x();
        return Support.where(x.length, i -> x[i] > 0);
    }
}
