package org.pencilmark.adapters.textbook;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.pencilmark.api.Answer;
import org.pencilmark.api.FunctionSolver;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Problem;
import org.pencilmark.api.Solver;
import org.pencilmark.api.textbook.Factorization;
import org.pencilmark.api.textbook.LinearSystem;
import org.pencilmark.api.textbook.MatrixFunction;
import org.pencilmark.api.textbook.MatrixInverse;
import org.pencilmark.api.textbook.Subspace;

/** Makes solvers of a library's routines for real matrices, and turns its documented failures into giving up. */
final class Offers {
    /** For a library that reports failure by returning false. */
    static final Offers WITHOUT_EXCEPTIONS = new Offers(List.of());

    private final List<Class<? extends RuntimeException>> failures;

    private static final class Declined extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Declined(String message) {
            super(message);
        }
    }

    Offers(List<Class<? extends RuntimeException>> failures) {
        this.failures = failures;
    }

    /** Gives up unless a call has succeeded. */
    static void require(boolean success, String call) {
        if (!success) {
            throw new Declined(call + " returned false");
        }
    }

    FunctionSolver<LinearSystem, LinearSystem.Solution> system(
            String id, String accepts, BinaryOperator<Matrix> routine) {
        return offer(
                        LinearSystem.KIND,
                        id,
                        accepts,
                        problem -> new LinearSystem.Solution(routine.apply(problem.a(), problem.b())))
                .mustSolve("!unsolvable");
    }

    FunctionSolver<MatrixInverse, MatrixInverse.Solution> inverse(
            String id, String form, UnaryOperator<Matrix> routine) {
        return offer(MatrixInverse.KIND, id, form, problem -> new MatrixInverse.Solution(routine.apply(problem.a())))
                .mustSolve("!unsolvable");
    }

    FunctionSolver<Factorization, Factorization.Solution> factors(
            String form, Function<Matrix, Factorization.Solution> routine) {
        return offer(Factorization.KIND, form, form, problem -> routine.apply(problem.a()));
    }

    /** No library here factors a semidefinite matrix with its routine for definite ones. */
    FunctionSolver<Factorization, Factorization.Solution> cholesky(UnaryOperator<Matrix> routine) {
        return factors("cholesky", a -> Factorization.Solution.cholesky(routine.apply(a)))
                .mustSolve("positive-definite");
    }

    FunctionSolver<Subspace, Subspace.Solution> basis(String form, UnaryOperator<Matrix> routine) {
        return offer(Subspace.KIND, "svd-" + form, form, problem -> new Subspace.Solution(routine.apply(problem.a())));
    }

    FunctionSolver<MatrixFunction, MatrixFunction.Solution> definiteRoot(UnaryOperator<Matrix> routine) {
        return offer(
                        MatrixFunction.KIND,
                        "square-root",
                        "sqrt & hermitian",
                        problem -> new MatrixFunction.Solution(routine.apply(problem.a())))
                .mustSolve("positive-definite");
    }

    private <P extends Problem, S> FunctionSolver<P, S> offer(
            Kind<P, S> kind, String id, String accepts, Function<P, S> routine) {
        Function<P, Answer<S>> guarded = problem -> {
            try {
                return Answer.solved(routine.apply(problem));
            } catch (RuntimeException e) {
                if (e instanceof Declined || failures.stream().anyMatch(failure -> failure.isInstance(e))) {
                    return Answer.gaveUp(String.valueOf(e.getMessage()));
                }
                throw e;
            }
        };
        return Solver.of(kind, id, guarded).accepts("real & " + accepts);
    }
}
