package org.pencilmark.reference.dynamics;

import java.util.List;
import org.pencilmark.api.Solver;

/** The solvers of the dynamics family, with each kind's default first. */
public final class DynamicsSolvers {
    private DynamicsSolvers() {}

    public static List<Solver<?, ?>> reference() {
        return List.of();
    }

    public static List<Solver<?, ?>> cautionary() {
        return List.of();
    }
}
