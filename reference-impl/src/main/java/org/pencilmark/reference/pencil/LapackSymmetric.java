package org.pencilmark.reference.pencil;

import org.pencilmark.api.Answer;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.pencil.StandardEigen;
import org.pencilmark.linalg.HermitianEigen;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.reference.ReferenceSolver;

/** Divide and conquer for a Hermitian matrix, by LAPACK's syevd and heevd. The vectors are orthonormal; O(n^3). */
public final class LapackSymmetric extends ReferenceSolver<StandardEigen, StandardEigen.Solution> {
    public LapackSymmetric() {
        super(StandardEigen.KIND, "lapack-symmetric", "hermitian", "all");
    }

    @Override
    protected Answer<StandardEigen.Solution> attempt(StandardEigen problem) {
        if (!problem.a().isHermitian()) {
            return Answer.unsupported("A is not Hermitian");
        }
        HermitianEigen eigen = HermitianEigen.of(problem.a());
        return Vectors.isFinite(eigen.values())
                ? Answer.solved(new StandardEigen.Solution(ComplexVector.real(eigen.values()), eigen.vectors(), true))
                : Answer.gaveUp("an eigenvalue overflows");
    }
}
