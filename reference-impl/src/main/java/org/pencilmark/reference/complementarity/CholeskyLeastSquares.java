package org.pencilmark.reference.complementarity;

import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.complementarity.Lcp;
import org.pencilmark.linalg.Cholesky;
import org.pencilmark.linalg.Triangular;

/**
 * The LSSNN method of Ainsworth and Mihai (2006): with M = R'R, the LCP is the optimality condition of the least
 * |R x + R^-T q| over x &ge; 0.
 *
 * <p>Finite for a symmetric positive definite M. An iteration frees one variable, in O(n^2).
 */
public final class CholeskyLeastSquares extends LcpSolver {

    public CholeskyLeastSquares() {
        super("lssnn", "symmetric", "positive-definite");
    }

    @Override
    Answer<Lcp.Solution> run(Workspace work) {
        Answer<Lcp.Solution> fit = minimize(work);
        return fit.isSolved()
                ? work.test()
                        .answer(fit.orElseThrow().x())
                        .after(fit.iterations().orElseThrow())
                : fit;
    }

    /** The minimizer, which has not been tested. */
    static Answer<Lcp.Solution> minimize(Workspace work) {
        Lcp problem = work.problem();
        return work.densely(() -> Cholesky.of(problem.m())
                .filter(factor -> problem.m().isHermitian())
                .map(factor -> fit(factor.r(), problem.q()))
                .orElseGet(() -> Answer.unsupported("M is not symmetric positive definite")));
    }

    private static Answer<Lcp.Solution> fit(Matrix r, double[] q) {
        double[] f = Triangular.solveLower(r.transpose(), Matrix.columnOf(q))
                .negate()
                .toColumnMajor();
        NonNegativeLeastSquares.Fit fit = NonNegativeLeastSquares.solve(r, f);
        return Answer.solved(new Lcp.Solution(fit.v())).after(fit.steps());
    }
}
