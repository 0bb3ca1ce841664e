package org.pencilmark.papers;

import java.util.List;
import java.util.stream.Stream;
import org.pencilmark.papers.complementarity.ComplementarityExperiments;
import org.pencilmark.papers.cone.ConeExperiments;
import org.pencilmark.papers.dynamics.DynamicsExperiments;
import org.pencilmark.papers.hamiltonian.HamiltonianExperiments;
import org.pencilmark.papers.invariant.InvariantExperiments;
import org.pencilmark.papers.pencil.PencilExperiments;
import org.pencilmark.papers.periodic.PeriodicExperiments;
import org.pencilmark.papers.polynomial.PolynomialExperiments;
import org.pencilmark.papers.singular.SingularExperiments;
import org.pencilmark.papers.textbook.TextbookExperiments;

/** The experiments of every family. */
public final class Experiments {
    private Experiments() {}

    public static List<Experiment> all() {
        return Stream.of(
                        ComplementarityExperiments.ALL,
                        PencilExperiments.ALL,
                        ConeExperiments.ALL,
                        PeriodicExperiments.ALL,
                        HamiltonianExperiments.ALL,
                        SingularExperiments.ALL,
                        InvariantExperiments.ALL,
                        DynamicsExperiments.ALL,
                        PolynomialExperiments.ALL,
                        TextbookExperiments.ALL)
                .flatMap(List::stream)
                .toList();
    }
}
