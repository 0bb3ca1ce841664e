package org.pencilmark.reference.pencil;

import org.pencilmark.api.Answer;
import org.pencilmark.api.pencil.StandardEigen;
import org.pencilmark.linalg.Eigen;
import org.pencilmark.reference.ReferenceSolver;

/** Balancing and the QR algorithm, by LAPACK's geev. Backward stable for the balanced matrix; O(n^3). */
public final class LapackQr extends ReferenceSolver<StandardEigen, StandardEigen.Solution> {
    public LapackQr() {
        super(StandardEigen.KIND, "lapack-qr", "all", "all");
    }

    @Override
    protected Answer<StandardEigen.Solution> attempt(StandardEigen problem) {
        Eigen eigen = Eigen.of(problem.a());
        return eigen.values().isFinite()
                ? Answer.solved(new StandardEigen.Solution(eigen.values(), eigen.vectors()))
                : Answer.gaveUp("an eigenvalue overflows");
    }
}
