package org.pencilmark.reference.pencil;

import org.pencilmark.api.Answer;
import org.pencilmark.linalg.pencil.LocalPencil;

/** Van Dooren's (1979) staircase algorithm; see {@link LocalPencil#staircase}. Backward stable; O(index n^3). */
public final class StaircaseSolver extends JordanSolver {
    public StaircaseSolver() {
        super("staircase", "all");
    }

    @Override
    Answer<int[]> steps(LocalPencil pencil, double threshold) {
        return pencil.staircase(threshold)
                .map(found -> Answer.solved(found.steps()).after(found.steps().length + 1L))
                .orElseGet(JordanSolver::irregular);
    }
}
