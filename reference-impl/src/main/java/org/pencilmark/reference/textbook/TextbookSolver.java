package org.pencilmark.reference.textbook;

import org.pencilmark.api.Answer;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Matrix;
import java.util.function.Predicate;
import org.pencilmark.api.Problem;
import org.pencilmark.reference.ReferenceSolver;
import java.util.function.UnaryOperator;

/**
 * A textbook method. Most serve one form of their kind, and say {@code unsupported} to the others.
 *
 * @param <P> the problem record
 * @param <S> the solution record
 */
abstract class TextbookSolver<P extends Problem, S> extends ReferenceSolver<P, S> {
    /** The share of a limit that a solver's own test allows, since its residual is rounded. */
    static final double MARGIN = 0.9;

    private final boolean tested;

    TextbookSolver(Kind<P, S> kind, Promise promise) {
        super(kind, promise.id(), promise.accepts(), promise.mustSolve());
        tested = promise.tested();
    }

    /** Runs the method on a problem that it accepts. */
    abstract Answer<S> run(P problem);

    @Override
    protected final Answer<S> attempt(P problem) {
        return accepts().matches(kind().tagsOf(problem))
                ? run(problem)
                : Answer.unsupported("it takes only problems that are " + accepts());
    }

    final boolean isTested() {
        return tested;
    }

    /** The answer, unless this method tests its answers and this one fails. */
    final <T> Answer<T> tested(Answer<T> answer, Predicate<T> passes) {
        return tested && answer.isSolved() && !passes.test(answer.orElseThrow())
                ? Answer.gaveUp("the result is not accurate enough")
                : answer;
    }

    /** A result in the units of the given problem, unless it overflows there. */
    static Answer<Matrix> rescaled(Answer<Matrix> answer, UnaryOperator<Matrix> scaling) {
        Answer<Matrix> scaled = answer.map(scaling);
        return scaled.solution().filter(x -> !x.isFinite()).isPresent() ? Answer.gaveUp("the result overflows") : scaled;
    }
}
