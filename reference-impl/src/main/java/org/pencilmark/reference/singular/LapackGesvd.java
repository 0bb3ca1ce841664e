package org.pencilmark.reference.singular;

import org.pencilmark.api.Answer;
import org.pencilmark.api.singular.SingularValues;
import org.pencilmark.api.singular.SingularValues.Solution;
import org.pencilmark.linalg.SvdDrivers;
import org.pencilmark.reference.ReferenceSolver;

/** Bidiagonalization, then the QR iteration, by LAPACK's gesvd. Backward stable; O(m n min(m, n)). */
public final class LapackGesvd extends ReferenceSolver<SingularValues, Solution> {
    public LapackGesvd() {
        super(SingularValues.KIND, "lapack-gesvd", "all", "all");
    }

    @Override
    protected Answer<Solution> attempt(SingularValues problem) {
        return TallSvdSolver.answer(SvdDrivers.qrIteration(problem.a()));
    }
}
