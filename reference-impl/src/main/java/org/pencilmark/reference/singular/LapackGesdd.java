package org.pencilmark.reference.singular;

import org.pencilmark.api.Answer;
import org.pencilmark.api.singular.SingularValues;
import org.pencilmark.api.singular.SingularValues.Solution;
import org.pencilmark.linalg.Svd;
import org.pencilmark.reference.ReferenceSolver;

/** Bidiagonalization, then divide and conquer, by LAPACK's gesdd. Backward stable; O(m n min(m, n)). */
public final class LapackGesdd extends ReferenceSolver<SingularValues, Solution> {
    public LapackGesdd() {
        super(SingularValues.KIND, "lapack-gesdd", "all", "all");
    }

    @Override
    protected Answer<Solution> attempt(SingularValues problem) {
        return TallSvdSolver.answer(Svd.thin(problem.a()));
    }
}
