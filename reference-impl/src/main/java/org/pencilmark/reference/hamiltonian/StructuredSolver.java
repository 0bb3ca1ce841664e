package org.pencilmark.reference.hamiltonian;

import org.pencilmark.api.Kind;
import org.pencilmark.api.Problem;
import org.pencilmark.reference.ReferenceSolver;

/**
 * A solver that the checks of structure bind.
 *
 * @param <P> the problem record
 * @param <S> the solution record
 */
abstract class StructuredSolver<P extends Problem, S> extends ReferenceSolver<P, S> {
    StructuredSolver(Kind<P, S> kind, String id, String accepts, String mustSolve) {
        super(kind, id, accepts, mustSolve);
    }

    @Override
    public final boolean preservesStructure() {
        return true;
    }
}
