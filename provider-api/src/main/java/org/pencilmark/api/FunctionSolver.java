package org.pencilmark.api;

import java.util.function.Function;

/** A solver made by {@link Solver#of}. Immutable: each method that states a promise returns a new solver. */
public final class FunctionSolver<P extends Problem, S> implements Solver<P, S> {
    private final Kind<P, S> kind;
    private final String id;
    private final Function<P, Answer<S>> function;
    private final Tags accepts;
    private final Tags mustSolve;
    private final boolean preservesStructure;

    FunctionSolver(
            Kind<P, S> kind,
            String id,
            Function<P, Answer<S>> function,
            Tags accepts,
            Tags mustSolve,
            boolean preservesStructure) {
        this.kind = kind;
        this.id = id;
        this.function = function;
        this.accepts = accepts;
        this.mustSolve = mustSolve;
        this.preservesStructure = preservesStructure;
    }

    @Override
    public Kind<P, S> kind() {
        return kind;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public Answer<S> solve(P problem) {
        return function.apply(problem);
    }

    @Override
    public Tags accepts() {
        return accepts;
    }

    /** This solver, given only the cases that match a {@linkplain Tags tag expression}. */
    public FunctionSolver<P, S> accepts(String expression) {
        return new FunctionSolver<>(kind, id, function, Tags.parse(expression), mustSolve, preservesStructure);
    }

    @Override
    public Tags mustSolve() {
        return mustSolve;
    }

    /** This solver, free to give up on the cases that do not match a {@linkplain Tags tag expression}. */
    public FunctionSolver<P, S> mustSolve(String expression) {
        return new FunctionSolver<>(kind, id, function, accepts, Tags.parse(expression), preservesStructure);
    }

    @Override
    public boolean preservesStructure() {
        return preservesStructure;
    }

    /** This solver, bound by the checks of structure. */
    public FunctionSolver<P, S> preservingStructure() {
        return new FunctionSolver<>(kind, id, function, accepts, mustSolve, true);
    }
}
