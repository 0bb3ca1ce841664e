package org.pencilmark.reference.pencil;

import java.util.Optional;
import java.util.function.BiFunction;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.pencil.GeneralizedEigen;
import org.pencilmark.linalg.DefiniteEigen;
import org.pencilmark.linalg.Eigen;
import org.pencilmark.linalg.GeneralizedEigenpairs;
import org.pencilmark.linalg.pencil.ScaledCoefficients;
import org.pencilmark.reference.ReferenceSolver;

/**
 * The common ways to turn a pencil into one matrix. They are cautionary: the backward error grows with the condition of
 * the matrix that is factored, and they return what they compute.
 */
public final class StandardReduction extends ReferenceSolver<GeneralizedEigen, GeneralizedEigen.Solution> {
    /** For A and B of norm 1. It is off the real axis, near which eigenvalues gather. */
    private static final Complex SHIFT = new Complex(0.6, 0.37);

    private final BiFunction<Matrix, Matrix, Optional<GeneralizedEigenpairs>> method;
    private final String obstacle;

    private StandardReduction(
            String id,
            String accepts,
            String mustSolve,
            BiFunction<Matrix, Matrix, Optional<GeneralizedEigenpairs>> method,
            String obstacle) {
        super(GeneralizedEigen.KIND, id, accepts, mustSolve);
        this.method = method;
        this.obstacle = obstacle;
    }

    /** The eigenvalues of B^-1 A. */
    public static StandardReduction invertB() {
        return new StandardReduction(
                "invert-b",
                "all",
                "well-conditioned-b",
                StandardReduction::inverted,
                "B is singular to working precision");
    }

    /** The eigenvalues of L^-1 A L^-*, for B = L L*, by LAPACK's sygvd. */
    public static StandardReduction cholesky() {
        return new StandardReduction(
                "cholesky-reduction",
                "hermitian",
                "definite & well-conditioned-b",
                StandardReduction::symmetrized,
                "A and B are not Hermitian with B positive definite");
    }

    /** The eigenvalues theta of (A - s B)^-1 B, as the pairs (1 + s theta, theta). */
    public static StandardReduction shiftInvert() {
        return new StandardReduction(
                "shift-invert", "all", "none", StandardReduction::shifted, "A - s B is singular to working precision");
    }

    @Override
    protected Answer<GeneralizedEigen.Solution> attempt(GeneralizedEigen problem) {
        ScaledCoefficients scaled = ScaledCoefficients.of(problem.coefficients());
        return method.apply(
                        scaled.coefficients().get(0).negate(),
                        scaled.coefficients().get(1))
                .map(pairs -> Spectra.ofPencil(scaled.unscaled(pairs)))
                .orElse(Answer.unsupported(obstacle));
    }

    private static Optional<GeneralizedEigenpairs> inverted(Matrix a, Matrix b) {
        return Spectra.factored(b)
                .map(lu -> Eigen.unbalanced(lu.solve(a)))
                .map(eigen -> new GeneralizedEigenpairs(eigen.values(), Spectra.ones(a.rows()), eigen.vectors()));
    }

    private static Optional<GeneralizedEigenpairs> symmetrized(Matrix a, Matrix b) {
        if (!a.isHermitian() || !b.isHermitian() || Spectra.factored(b).isEmpty()) {
            return Optional.empty();
        }
        return DefiniteEigen.of(a, b)
                .map(eigen -> new GeneralizedEigenpairs(
                        ComplexVector.real(eigen.values()), Spectra.ones(a.rows()), eigen.vectors()));
    }

    private static Optional<GeneralizedEigenpairs> shifted(Matrix a, Matrix b) {
        return Spectra.factored(a.minus(b.times(SHIFT)))
                .map(lu -> Eigen.unbalanced(lu.solve(b)))
                .map(eigen -> new GeneralizedEigenpairs(
                        eigen.values().map(theta -> Complex.ONE.plus(SHIFT.times(theta))),
                        eigen.values(),
                        eigen.vectors()));
    }
}
