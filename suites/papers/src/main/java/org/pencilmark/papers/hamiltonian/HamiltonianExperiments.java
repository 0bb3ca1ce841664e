package org.pencilmark.papers.hamiltonian;

import java.util.List;
import org.pencilmark.papers.Experiment;

/** The experiments of the Hamiltonian family. */
public final class HamiltonianExperiments {
    private static final String SURVEY = "Benner, Kressner and Mehrmann (2005), ";

    public static final List<Experiment> ALL = List.of(
            new Experiment(
                    "structured-conditions",
                    "Structured condition numbers, and what isotropy costs",
                    SURVEY + "Examples 4, 9 and 13",
                    Conditioning::run),
            new Experiment(
                    "hamiltonian-methods",
                    "Squaring, Newton refinement, and bisection with and without exact pairs",
                    SURVEY + "Sections 3 and 4",
                    MethodClaims::run));

    private HamiltonianExperiments() {}
}
