package org.pencilmark.reference.textbook;

import java.util.function.Predicate;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Problem;
import org.pencilmark.reference.ReferenceSolver;

/**
 * A textbook method. Most serve one form of their kind, and say {@code unsupported} to the others.
 *
 * @param <P> the problem record
 * @param <S> the solution record
 */
abstract class TextbookSolver<P extends Problem, S> extends ReferenceSolver<P, S> {
    /** The share of a limit that a solver's own test allows, since its residual is rounded. */
    static final double MARGIN = 0.9;

    static final String OUT_OF_RANGE = "the result is beyond the range of doubles";

    private final boolean tested;

    TextbookSolver(Kind<P, S> kind, Promise promise) {
        super(kind, promise.id(), promise.accepts(), promise.mustSolve());
        tested = promise.tested();
    }

    /** Runs the method on a problem that it accepts. */
    abstract Answer<S> run(P problem);

    @Override
    protected final Answer<S> attempt(P problem) {
        return ifAccepted(problem, this::run);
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

    /** A result in the units of the given problem, unless it leaves the range of doubles there. */
    static Answer<Matrix> rescaled(Answer<Matrix> answer, int exponent) {
        return answer.solution().filter(x -> !survives(x, exponent)).isPresent()
                ? Answer.gaveUp(OUT_OF_RANGE)
                : answer.map(x -> x.scalb(exponent));
    }

    /** Whether a matrix times 2^exponent neither overflows nor loses digits of its largest entry. */
    static boolean survives(Matrix x, int exponent) {
        double largest = Math.scalb(x.maxAbs(), exponent);
        return x.maxAbs() == 0 || (largest >= Double.MIN_NORMAL && largest <= Double.MAX_VALUE);
    }
}
