package org.pencilmark.papers.singular;

import java.util.List;
import org.pencilmark.papers.Experiment;

/** The experiments of the singular family. */
public final class SingularExperiments {
    public static final List<Experiment> ALL = List.of(
            new Experiment(
                    "one-sided-bidiagonalization",
                    "The accuracy of Barlow's and Ralha's reductions",
                    "Bosner and Drmac (2005), Sections 2 and 3",
                    OneSidedExperiment::run),
            new Experiment(
                    "hyperbolic-jacobi",
                    "The implicit Jacobi method against QZ on the products",
                    "Bojanczyk (2003), Section 5",
                    HyperbolicExperiment::run),
            new Experiment(
                    "companion-mu",
                    "Structured singular values of companion matrices",
                    "Rehman and Tabassum (2017), Examples 1 to 4",
                    CompanionMuExperiment::run));

    private SingularExperiments() {}
}
