package org.pencilmark.papers;

import java.util.List;
import java.util.stream.Stream;
import org.pencilmark.papers.complementarity.ComplementarityExperiments;
import org.pencilmark.papers.cone.ConeExperiments;
import org.pencilmark.papers.hamiltonian.HamiltonianExperiments;
import org.pencilmark.papers.periodic.PeriodicExperiments;

/** The experiments of every family. */
public final class Experiments {
    private Experiments() {}

    public static List<Experiment> all() {
        return Stream.of(
                        ComplementarityExperiments.ALL,
                        ConeExperiments.ALL,
                        PeriodicExperiments.ALL,
                        HamiltonianExperiments.ALL)
                .flatMap(List::stream)
                .toList();
    }
}
