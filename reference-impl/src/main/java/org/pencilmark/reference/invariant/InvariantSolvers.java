package org.pencilmark.reference.invariant;

import java.util.List;
import org.pencilmark.api.Solver;

/** The solvers of the invariant family, with each kind's default first. */
public final class InvariantSolvers {
    private InvariantSolvers() {}

    public static List<Solver<?, ?>> reference() {
        return List.of();
    }
}
