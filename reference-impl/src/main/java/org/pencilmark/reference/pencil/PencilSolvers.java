package org.pencilmark.reference.pencil;

import java.util.List;
import org.pencilmark.api.Solver;

/** The solvers of the pencil family, with each kind's default first. */
public final class PencilSolvers {
    private PencilSolvers() {}

    public static List<Solver<?, ?>> reference() {
        return List.of(new LapackQr(), new LapackSymmetric());
    }

    public static List<Solver<?, ?>> cautionary() {
        return List.of();
    }
}
