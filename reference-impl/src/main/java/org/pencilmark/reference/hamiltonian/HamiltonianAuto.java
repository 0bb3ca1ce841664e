package org.pencilmark.reference.hamiltonian;

import org.pencilmark.api.Answer;
import org.pencilmark.api.hamiltonian.HamiltonianEigen;

/** Runs {@code urv-balanced} for eigenvalues, and {@code urv-newton} for a subspace or a Schur form. */
public final class HamiltonianAuto extends StructuredSolver<HamiltonianEigen, HamiltonianEigen.Solution> {
    public HamiltonianAuto() {
        super(HamiltonianEigen.KIND, "auto", "all", "all");
    }

    @Override
    protected Answer<HamiltonianEigen.Solution> attempt(HamiltonianEigen problem) {
        return problem.job() == HamiltonianEigen.Job.VALUES
                ? PairedEigenvalues.urvBalanced().solve(problem)
                : RefinedSubspace.urvNewton().solve(problem);
    }
}
