package org.pencilmark.reference.pencil;

import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.pencil.GeneralizedEigen;
import org.pencilmark.linalg.GeneralizedEigenpairs;
import org.pencilmark.reference.ReferenceSolver;

/** A test for singularity, and then the QZ algorithm of Moler and Stewart, by LAPACK's ggev. Backward stable; O(n^3). */
public final class LapackQz extends ReferenceSolver<GeneralizedEigen, GeneralizedEigen.Solution> {
    public LapackQz() {
        super(GeneralizedEigen.KIND, "lapack-qz", "all", "all");
    }

    @Override
    protected Answer<GeneralizedEigen.Solution> attempt(GeneralizedEigen problem) {
        if (isModerate(problem.a()) && isModerate(problem.b()) && Regularity.isEvident(problem.a(), problem.b())) {
            return Spectra.ofPencil(GeneralizedEigenpairs.of(problem.a(), problem.b()));
        }
        return Regularity.scaledUnlessSingular(problem.coefficients())
                .map(scaled -> scaled.unscaled(GeneralizedEigenpairs.of(
                        scaled.coefficients().get(0).negate(),
                        scaled.coefficients().get(1))))
                .map(Spectra::ofPencil)
                .orElse(Answer.solved(GeneralizedEigen.Solution.SINGULAR));
    }

    /** ggev gives alpha and beta in the scales of A and B, where they could overflow or lose digits to underflow. */
    private static boolean isModerate(Matrix a) {
        return Math.abs(Math.getExponent(a.maxAbs())) < 400;
    }
}
