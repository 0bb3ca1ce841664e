package org.pencilmark.reference.periodic;

import java.util.List;
import org.pencilmark.api.Solver;

/** The solvers of the periodic family, with each kind's default first. */
public final class PeriodicSolvers {
    private PeriodicSolvers() {}

    public static List<Solver<?, ?>> reference() {
        return List.of(new PeriodicQz(), new PeriodicRiccatiSchur());
    }

    public static List<Solver<?, ?>> cautionary() {
        return List.of(new ExplicitProduct(), new CollapsedQz(), new LiftedQz());
    }
}
