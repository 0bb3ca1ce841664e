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
                new DampedNewtonMin(new DampedNewtonMin.Options(DampedNewtonMin.Rule.HARKER_PANG)),
                new DampedNewtonMin(new DampedNewtonMin.Options(DampedNewtonMin.Rule.EXTENDED)),
                new DampedNewtonMin(new DampedNewtonMin.Options(DampedNewtonMin.Rule.EXACT)),
                new ProjectedSor(),
                new CholeskyLeastSquares(),
                NewtonMin.primalDualActiveSet(),
                new Regularized(new Regularized.Options(Regularized.Method.PSOR)),
                new Regularized(new Regularized.Options(Regularized.Method.LSSNN)),
                new Regularized(new Regularized.Options(Regularized.Method.PDAS)),
                new PredictorCorrector(),
                new Graves(),
                new NcpAuto(),
                new FischerNewton(),
                new ProximalMethod(new ProximalMethod.Options(ProximalMethod.Rule.XU)),
                new ProximalMethod(new ProximalMethod.Options(ProximalMethod.Rule.BNOUHACHEM)));
    }
}
