package org.pencilmark.conformance.worker;

import java.util.List;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Problem;
import org.pencilmark.api.Provider;
import org.pencilmark.api.Solver;

/** The solvers of a provider, by kind and id. */
public final class SolverTable {
    private final List<Solver<?, ?>> solvers;

    public SolverTable(Provider provider) {
        solvers = provider.solvers();
    }

    public Solver<?, ?> find(String kind, String id) {
        return solvers.stream()
                .filter(solver -> solver.kind().id().equals(kind) && solver.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no solver " + id + " of " + kind));
    }

    /** The first solver of a kind. */
    public <P extends Problem, S> Solver<P, S> defaultFor(Kind<P, S> kind) {
        return solvers.stream()
                .filter(solver -> solver.kind().equals(kind))
                .findFirst()
                .map(solver -> find(kind, solver.id()))
                .orElseThrow(() -> new IllegalArgumentException("there is no solver of " + kind));
    }

    @SuppressWarnings("unchecked") // a kind has one problem type and one solution type
    public <P extends Problem, S> Solver<P, S> find(Kind<P, S> kind, String id) {
        return (Solver<P, S>) find(kind.id(), id);
    }
}
