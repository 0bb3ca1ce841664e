package org.pencilmark.reference.dynamics;

import org.pencilmark.api.Answer;
import org.pencilmark.api.Status;
import org.pencilmark.api.dynamics.ComplementaritySystem;
import org.pencilmark.reference.ReferenceSolver;

/** The default for {@code complementarity-system}: the Galerkin method, or implicit Euler where that cannot run. */
public final class SystemAuto extends ReferenceSolver<ComplementaritySystem, ComplementaritySystem.Solution> {
    public SystemAuto() {
        super(ComplementaritySystem.KIND, "auto", "all", SystemSolver.WELL_POSED);
    }

    @Override
    protected Answer<ComplementaritySystem.Solution> attempt(ComplementaritySystem problem) {
        Answer<ComplementaritySystem.Solution> answer = new ExponentialGalerkin().solve(problem);
        return answer.status() == Status.UNSUPPORTED ? new ImplicitEuler().solve(problem) : answer;
    }
}
