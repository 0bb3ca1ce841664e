package org.pencilmark.reference.complementarity;

import java.util.List;
import org.pencilmark.api.Solver;

/** The solvers of the complementarity family, with each kind's default first. */
public final class ComplementaritySolvers {
    private ComplementaritySolvers() {}

    public static List<Solver<?, ?>> reference() {
        return List.of(
                new LcpAuto(),
                new Lemke(),
                new BlockPivot(),
                new Enumeration(),
                new NewtonMin(),
                new DampedNewtonMin(DampedNewtonMin.Rule.HARKER_PANG),
                new DampedNewtonMin(DampedNewtonMin.Rule.EXTENDED),
                new DampedNewtonMin(DampedNewtonMin.Rule.EXACT),
                new ProjectedSor(),
                new CholeskyLeastSquares(),
                NewtonMin.primalDualActiveSet(),
                new Regularized(Regularized.Method.PSOR),
                new Regularized(Regularized.Method.LSSNN),
                new Regularized(Regularized.Method.PDAS),
                new PredictorCorrector(),
                new Graves(),
                new NcpAuto(),
                new FischerNewton(),
                new ProximalMethod(ProximalMethod.Rule.XU),
                new ProximalMethod(ProximalMethod.Rule.BNOUHACHEM));
    }
}
