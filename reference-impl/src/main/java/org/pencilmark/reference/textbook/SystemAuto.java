package org.pencilmark.reference.textbook;

import static org.pencilmark.linalg.Blas.adjointProduct;

import java.util.Optional;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.textbook.LinearSystem;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Qr;
import org.pencilmark.linalg.Scales;
import org.pencilmark.linalg.Triangular;
import org.pencilmark.reference.ReferenceSolver;

/**
 * The default for {@code linear-system}: LAPACK's LU, or the SVD for least squares.
 *
 * <p>The data are first taken as they are, with one more right side, whose solution shows whether A is nearly singular.
 * Only if that or the residual leaves a doubt are the rows scaled, and exact singularity ruled out.
 */
public final class SystemAuto extends ReferenceSolver<LinearSystem, LinearSystem.Solution> {
    /** The solution for a generic right side is far larger than this if A is singular. */
    private static final double HARMLESS_GROWTH = 1e9;

    private static final double MODERATE = 1e50;

    public SystemAuto() {
        super(LinearSystem.KIND, "auto", "all", "all");
    }

    @Override
    protected Answer<LinearSystem.Solution> attempt(LinearSystem problem) {
        if (problem.leastSquares()) {
            return new DirectSystem(DirectSystem.Method.SVD).solve(problem);
        }
        return plainly(problem)
                .map(x -> Answer.solved(new LinearSystem.Solution(x)))
                .orElseGet(() -> new Equilibrated().solve(problem));
    }

    private static Optional<Matrix> plainly(LinearSystem problem) {
        Matrix a = problem.a().toDense();
        Matrix b = problem.b().toDense();
        ResidualBound test = new ResidualBound(a, problem);
        Lu lu = Lu.of(a);
        if (lu.isSingular() || !(test.norm() < MODERATE && test.norm() > 1 / MODERATE)) {
            return Optional.empty();
        }
        Matrix both = lu.solve(Matrices.sideBySide(b, Columns.generic(a.rows(), 0)));
        Matrix x = both.columns(0, b.cols());
        double growth = test.norm() * Norms.frobenius(both.column(b.cols()));
        return growth < HARMLESS_GROWTH && test.excess(x, b) <= 1 ? Optional.of(x) : Optional.empty();
    }

    /** LU of the scaled rows. Where its pivots grow, or one rounds to zero, QR takes over. */
    private static final class Equilibrated extends SystemSolver {
        Equilibrated() {
            super(Promise.of("auto", "all", "all"));
        }

        @Override
        Answer<Matrix> solveScaled(LinearSystem problem) {
            double[] factors = Scales.ofRows(problem.a());
            Matrix a = problem.a().scaleRows(factors);
            Matrix b = problem.b().scaleRows(factors);
            Lu lu = Lu.of(a);
            if (!lu.isSingular()) {
                Matrix x = lu.solve(b);
                if (new ResidualBound(problem.a(), problem).excess(x, problem.b()) <= 1) {
                    return Answer.solved(x);
                }
            }
            Qr qr = Qr.of(a);
            return Answer.solved(Triangular.solveUpper(qr.r(), adjointProduct(qr.q(), b)));
        }
    }
}
