package org.pencilmark.reference.singular;

import java.util.List;
import org.pencilmark.api.Solver;

/** The solvers of the singular family, with each kind's default first. */
public final class SingularSolvers {
    private SingularSolvers() {}

    public static List<Solver<?, ?>> reference() {
        return List.of();
    }

    public static List<Solver<?, ?>> cautionary() {
        return List.of();
    }
}
