package org.pencilmark.papers.hamiltonian;

import java.util.List;
import org.pencilmark.papers.Experiment;

/** The experiments of the hamiltonian family. */
public final class HamiltonianExperiments {
    public static final List<Experiment> ALL = List.of();

    private HamiltonianExperiments() {}
}
