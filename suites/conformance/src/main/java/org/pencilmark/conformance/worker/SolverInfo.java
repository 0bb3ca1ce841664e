package org.pencilmark.conformance.worker;

import org.pencilmark.api.Default;
import org.pencilmark.api.Solver;
import org.pencilmark.api.Tags;

/**
 * What a provider declares of a solver.
 *
 * @param sparse whether it takes sparse matrices as they are
 */
public record SolverInfo(
        String id,
        String kind,
        @Default("\"all\"") Tags accepts,
        @Default("\"all\"") Tags mustSolve,
        @Default("false") boolean preservesStructure,
        @Default("false") boolean sparse) {

    static SolverInfo of(Solver<?, ?> solver) {
        return new SolverInfo(
                solver.id(),
                solver.kind().id(),
                solver.accepts(),
                solver.mustSolve(),
                solver.preservesStructure(),
                true);
    }
}
