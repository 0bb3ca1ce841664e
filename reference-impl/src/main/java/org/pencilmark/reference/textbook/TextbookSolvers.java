package org.pencilmark.reference.textbook;

import java.util.List;
import org.pencilmark.api.Solver;

/** The solvers of the textbook family, with each kind's default first. */
public final class TextbookSolvers {
    private TextbookSolvers() {}

    public static List<Solver<?, ?>> reference() {
        return List.of();
    }

    public static List<Solver<?, ?>> cautionary() {
        return List.of();
    }
}
