package org.pencilmark.reference.hamiltonian;

import org.pencilmark.api.Answer;
import org.pencilmark.api.hamiltonian.Riccati;
import org.pencilmark.reference.ReferenceSolver;

/** Laub's Schur method (1979) as it stands: gees, with no scaling and no refinement. It loses digits if X is far from 1. */
public final class RiccatiSchur extends ReferenceSolver<Riccati, Riccati.Solution> {
    public RiccatiSchur() {
        super(Riccati.KIND, "riccati-schur", "all", "!(badly-scaled | unsolvable)");
    }

    @Override
    protected Answer<Riccati.Solution> attempt(Riccati problem) {
        return Answer.solved(
                new Riccati.Solution(RiccatiEquation.graph(LapackUnstructured.stableBasis(problem.blocks()))));
    }
}
