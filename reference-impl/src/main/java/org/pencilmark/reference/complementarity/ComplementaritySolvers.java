package org.pencilmark.reference.complementarity;

import java.util.List;
import org.pencilmark.api.Solver;

/** The solvers of the complementarity family, with each kind's default first. */
public final class ComplementaritySolvers {
    private ComplementaritySolvers() {}

    public static List<Solver<?, ?>> reference() {
        return List.of(new LcpAuto(), new Lemke(), new BlockPivot(), new Enumeration(), new NewtonMin());
    }
}
