package org.pencilmark.reference.polynomial;

import java.util.List;
import org.pencilmark.api.Solver;

/** The solvers of the polynomial family, with each kind's default first. */
public final class PolynomialSolvers {
    private PolynomialSolvers() {}

    public static List<Solver<?, ?>> reference() {
        return List.of();
    }

    public static List<Solver<?, ?>> cautionary() {
        return List.of();
    }
}
