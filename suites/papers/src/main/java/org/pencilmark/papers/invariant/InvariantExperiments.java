package org.pencilmark.papers.invariant;

import java.util.List;
import org.pencilmark.papers.Experiment;

/** The experiments of the invariant family. */
public final class InvariantExperiments {
    private static final String BEYN =
            "Beyn and Thümmler, Continuation of invariant subspaces for parameterized quadratic eigenvalue problems";

    public static final List<Experiment> ALL = List.of(
            new Experiment(
                    "eigenpair-newton",
                    "Newton's method for a complex eigenpair: the Brusselator, Grcar's matrix and a rotation",
                    "Akinola and others (2017, section 3; 2018, section 5)",
                    EigenpairCounts::run),
            new Experiment(
                    "duct-stability",
                    "Five eigenvalues of the flow in a square duct, by the block Newton method",
                    "Demyanko and Nechepurenko (2018), Table 1",
                    DuctTable::run),
            new Experiment(
                    "pipe-flutter",
                    "A pipe that conveys fluid loses its stability",
                    BEYN + ", section 4.2",
                    EigenvaluePaths::pipe),
            new Experiment(
                    "wave-collisions",
                    "Three collisions in the spectrum of a travelling wave",
                    BEYN + ", section 4.3",
                    EigenvaluePaths::wave));

    private InvariantExperiments() {}
}
