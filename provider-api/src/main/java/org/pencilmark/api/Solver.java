package org.pencilmark.api;

import java.util.Set;
import java.util.function.Function;

/**
 * A method for one kind of problem, with what it promises. Implement it, or adapt a function with {@link #of}.
 *
 * @param <P> the problem record
 * @param <S> the solution record
 */
public interface Solver<P extends Problem, S> {
    Kind<P, S> kind();

    /** The name, unique within its kind and provider. */
    String id();

    /** Solves a problem. The suite passes each call its own copy. */
    Answer<S> solve(P problem);

    /** What the suite calls. Override it to choose a method by the case's tags. */
    default Answer<S> solve(P problem, Set<String> tags) {
        return solve(problem);
    }

    /** The cases that the solver is given; the others are skipped. */
    default Tags accepts() {
        return Tags.ALL;
    }

    /** The cases on which giving up is a failure. */
    default Tags mustSolve() {
        return Tags.ALL;
    }

    /** Whether the checks of structure, such as exact pairing or symplecticity, bind this solver. */
    default boolean preservesStructure() {
        return false;
    }

    /** Adapts a function, which accepts and must solve every case until it is told otherwise. */
    static <P extends Problem, S> FunctionSolver<P, S> of(Kind<P, S> kind, String id, Function<P, Answer<S>> function) {
        return new FunctionSolver<>(kind, id, function, Tags.ALL, Tags.ALL, false);
    }
}
