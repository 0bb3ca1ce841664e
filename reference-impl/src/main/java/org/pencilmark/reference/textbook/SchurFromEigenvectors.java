package org.pencilmark.reference.textbook;

import static org.pencilmark.linalg.Blas.product;

import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.textbook.Factorization;
import org.pencilmark.linalg.Eigen;
import org.pencilmark.linalg.Triangular;

/**
 * If A X = X D and X = Q R, then Q* A Q is triangular. The error grows with the condition number of X, so this fails
 * on a defective matrix, and returns what it computes.
 */
public final class SchurFromEigenvectors extends FactorSolver {
    public SchurFromEigenvectors() {
        super(Promise.cautionary("schur-from-eigenvectors", "schur", "diagonalizable & has-tolerance"));
    }

    @Override
    Answer<Factorization.Solution> factor(Factorization problem) {
        Matrix q = HouseholderQr.of(Eigen.of(problem.a()).vectors()).q();
        return Answer.solved(
                Factorization.Solution.similarity(q, Triangular.upperPart(product(q.adjoint(), problem.a(), q))));
    }
}
