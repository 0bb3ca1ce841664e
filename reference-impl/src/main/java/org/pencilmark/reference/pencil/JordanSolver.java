package org.pencilmark.reference.pencil;

import java.util.List;
import org.pencilmark.api.Answer;
import org.pencilmark.api.pencil.JordanStructure;
import org.pencilmark.linalg.pencil.LocalPencil;
import org.pencilmark.reference.ReferenceSolver;

/** A method that counts, for k = 1, 2, ..., the Jordan blocks of size k or more at the point. */
abstract class JordanSolver extends ReferenceSolver<JordanStructure, JordanStructure.Solution> {
    JordanSolver(String id, String mustSolve) {
        super(JordanStructure.KIND, id, "all", mustSolve);
    }

    /** The counts, for a pencil whose point has been moved to zero. */
    abstract Answer<int[]> steps(LocalPencil pencil, double threshold);

    @Override
    protected final Answer<JordanStructure.Solution> attempt(JordanStructure problem) {
        return steps(LocalPencil.at(problem.a(), problem.bOrIdentity(), problem.point()), problem.rankTolerance())
                .map(steps -> new JordanStructure.Solution(LocalPencil.conjugate(steps)));
    }

    /** Whether a further count could be that of a regular pencil of order n. */
    static boolean mayFollow(List<Integer> steps, int step, int n) {
        return steps.stream().mapToInt(Integer::intValue).sum() + step <= n
                && (steps.isEmpty() || step <= steps.get(steps.size() - 1));
    }

    static Answer<int[]> solved(List<Integer> steps) {
        return Answer.solved(steps.stream().mapToInt(Integer::intValue).toArray())
                .after(steps.size() + 1L);
    }

    static Answer<int[]> irregular() {
        return Answer.gaveUp("at this rank tolerance, the nullities are not those of a regular pencil");
    }
}
