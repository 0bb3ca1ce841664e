package org.pencilmark.reference.textbook;

import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.textbook.Factorization;
import org.pencilmark.api.textbook.Factorization.Solution;
import org.pencilmark.reference.textbook.Elimination.Pivoting;

/** The methods for the LU and Cholesky factorizations. */
public final class TriangularFactors extends FactorSolver {
    private final Method method;

    /** The methods. */
    public enum Method {
        LU_PIVOTED,
        /** Exchanges no rows, and returns what it computes. */
        LU_DOOLITTLE,
        CHOLESKY_INNER,
        CHOLESKY_GAXPY,
        CHOLESKY_OUTER,
        /** Skips the pivots that vanish. Without exchanges that is not always stable, and it may give up. */
        CHOLESKY_SEMIDEFINITE
    }

    public TriangularFactors(Method method) {
        super(promiseOf(method));
        this.method = method;
    }

    private static Promise promiseOf(Method method) {
        String definite = "positive-definite";
        return switch (method) {
            case LU_PIVOTED -> Promise.of("lu-pivoted", "lu", "all");
            case LU_DOOLITTLE -> Promise.cautionary("lu-doolittle", "lu", "diagonally-dominant | positive-definite");
            case CHOLESKY_INNER -> Promise.of("cholesky-inner", "cholesky", definite);
            case CHOLESKY_GAXPY -> Promise.of("cholesky-gaxpy", "cholesky", definite);
            case CHOLESKY_OUTER -> Promise.of("cholesky-outer", "cholesky", definite);
            case CHOLESKY_SEMIDEFINITE -> Promise.of("cholesky-semidefinite", "cholesky", definite);
        };
    }

    @Override
    Answer<Solution> factor(Factorization problem) {
        Matrix a = problem.a();
        return Answer.solved(
                switch (method) {
                    case LU_PIVOTED, LU_DOOLITTLE -> {
                        Elimination factors =
                                Elimination.of(a, method == Method.LU_PIVOTED ? Pivoting.PARTIAL : Pivoting.NONE);
                        yield Solution.lu(factors.l(), factors.u(), factors.permutation());
                    }
                    case CHOLESKY_INNER -> cholesky(a, CholeskyLoops.Order.INNER);
                    case CHOLESKY_GAXPY -> cholesky(a, CholeskyLoops.Order.GAXPY);
                    case CHOLESKY_OUTER -> cholesky(a, CholeskyLoops.Order.OUTER);
                    case CHOLESKY_SEMIDEFINITE -> cholesky(a, CholeskyLoops.Order.SEMIDEFINITE);
                });
    }

    private static Solution cholesky(Matrix a, CholeskyLoops.Order order) {
        return Solution.cholesky(CholeskyLoops.factor(a, order));
    }
}
