package org.pencilmark.reference;

import java.util.function.Function;
import java.util.function.Supplier;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Problem;
import org.pencilmark.api.Solver;
import org.pencilmark.api.Tags;
import org.pencilmark.linalg.BreakdownException;

/**
 * What the solvers here share: a name, their promises, and that a breakdown of a factorization is giving up.
 *
 * @param <P> the problem record
 * @param <S> the solution record
 */
public abstract class ReferenceSolver<P extends Problem, S> implements Solver<P, S> {
    private final Kind<P, S> kind;
    private final String id;
    private final Tags accepts;
    private final Tags mustSolve;

    protected ReferenceSolver(Kind<P, S> kind, String id, String accepts, String mustSolve) {
        this.kind = kind;
        this.id = id;
        this.accepts = Tags.parse(accepts);
        this.mustSolve = Tags.parse(mustSolve);
    }

    /** Runs the method. It may throw {@link BreakdownException}. */
    protected abstract Answer<S> attempt(P problem);

    @Override
    public final Answer<S> solve(P problem) {
        return unlessItBreaksDown(() -> attempt(problem));
    }

    /** Runs a method, and gives up if it throws {@link BreakdownException}. */
    protected static <T> Answer<T> unlessItBreaksDown(Supplier<Answer<T>> method) {
        try {
            return method.get();
        } catch (BreakdownException breakdown) {
            return Answer.gaveUp("breaks down: " + breakdown.getMessage());
        }
    }

    /** Runs a method, unless the tags that are read off the problem put it outside what this solver accepts. */
    protected final Answer<S> ifAccepted(P problem, Function<P, Answer<S>> method) {
        return accepts.matches(kind.tagsOf(problem))
                ? method.apply(problem)
                : Answer.unsupported("it takes only problems that are " + accepts);
    }

    @Override
    public final Kind<P, S> kind() {
        return kind;
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final Tags accepts() {
        return accepts;
    }

    @Override
    public final Tags mustSolve() {
        return mustSolve;
    }

    @Override
    public String toString() {
        return kind + "/" + id;
    }
}
