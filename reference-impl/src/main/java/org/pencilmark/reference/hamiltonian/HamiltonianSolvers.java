package org.pencilmark.reference.hamiltonian;

import java.util.List;
import org.pencilmark.api.Solver;

/** The solvers of the hamiltonian family, with each kind's default first. */
public final class HamiltonianSolvers {
    private HamiltonianSolvers() {}

    public static List<Solver<?, ?>> reference() {
        return List.of();
    }

    public static List<Solver<?, ?>> cautionary() {
        return List.of();
    }
}
