package org.pencilmark.papers.pencil;

import java.util.List;
import org.pencilmark.papers.Experiment;

/** The experiments of the pencil family. */
public final class PencilExperiments {
    public static final List<Experiment> ALL = List.of(
            new Experiment(
                    "infinite-deflation",
                    "Deflating the infinite eigenvalues of a matrix polynomial",
                    "Lin (1987), Section 4",
                    LinExperiment::run),
            new Experiment(
                    "order-reduction",
                    "Order reduction against QZ",
                    "Ahmadnasab (2008), Tables 6.1 to 6.7",
                    OrderReductionExperiment::run),
            new Experiment(
                    "pencil-shattering",
                    "Inverse-free randomized diagonalization",
                    "Demmel, Dumitriu and Schneider (2024), Section 6",
                    ShatteringExperiment::run),
            new Experiment(
                    "index-of-annihilation",
                    "Jordan blocks by rank-revealing QR",
                    "Yalamov and Mitrouli (1999), Examples 1 to 4",
                    AnnihilationExperiment::run));

    private PencilExperiments() {}
}
