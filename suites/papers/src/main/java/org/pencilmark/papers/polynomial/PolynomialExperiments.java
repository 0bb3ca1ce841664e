package org.pencilmark.papers.polynomial;

import java.util.List;
import org.pencilmark.papers.Experiment;

/** The experiments of the polynomial family. */
public final class PolynomialExperiments {
    private static final String SOURCE = "Bekhiti (2020), chapters III to V";

    public static final List<Experiment> ALL = List.of(
            new Experiment(
                    "solvents", "Solvents, factors and inverses of matrix polynomials", SOURCE, PrintedMatrices::run),
            new Experiment(
                    "solvent-steps", "Steps of the iterations for solvents and factors", SOURCE, StepCounts::run));

    private PolynomialExperiments() {}
}
