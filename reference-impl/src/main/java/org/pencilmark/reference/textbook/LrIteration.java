package org.pencilmark.reference.textbook;

import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Precision.EPS;

import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.pencil.StandardEigen;
import org.pencilmark.linalg.Algebra;
import org.pencilmark.linalg.Scales;
import org.pencilmark.linalg.Svd;
import org.pencilmark.reference.textbook.Elimination.Pivoting;

/**
 * Rutishauser's (1958) iteration, with pivoting: P A = L R, and then A = R P' L. It needs distinct moduli. Its
 * similarities are not unitary, so it is unstable, and it returns what it computes. Vectors are null vectors of A - lambda I.
 *
 * <p>Rows are exchanged only for a small pivot: exchanging for the largest keeps most matrices from converging.
 */
public final class LrIteration extends TextbookSolver<StandardEigen, StandardEigen.Solution> {
    private final Budget budget;

    public LrIteration() {
        this(PowerMethod.MATRIX_BUDGET);
    }

    public LrIteration(Budget budget) {
        super(StandardEigen.KIND, Promise.cautionary("lr-iteration", "!large", "none"));
        this.budget = budget;
    }

    @Override
    Answer<StandardEigen.Solution> run(StandardEigen problem) {
        int n = problem.size();
        int exponent = Scales.exponent(problem.a());
        Matrix a = Scales.normalized(problem.a());
        return budget.iterate(a, LrIteration::step, LrIteration::coupling)
                .map(t -> new StandardEigen.Solution(
                        t.diagonal().map(z -> z.scalb(exponent)),
                        Matrices.sideBySide(t.diagonal().stream()
                                .map(z -> Svd.thin(Algebra.shifted(a, z)).v().column(n - 1))
                                .toList())));
    }

    /** The entries above the diagonal can grow without bound, and those below count in proportion. */
    private static double coupling(Matrix t) {
        return Algebra.band(t, t.rows(), -1).maxAbs() * t.maxAbs() / EPS;
    }

    private static Matrix step(Matrix a) {
        Elimination factors = Elimination.of(a, Pivoting.THRESHOLD);
        return product(factors.u().selectColumns(factors.permutation()), factors.l());
    }
}
