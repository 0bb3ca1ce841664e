package org.pencilmark.reference.cone;

import java.util.List;
import org.pencilmark.api.Solver;

/** The solvers of the cone family, with each kind's default first. */
public final class ConeSolvers {
    private ConeSolvers() {}

    public static List<Solver<?, ?>> reference() {
        return List.of();
    }
}
