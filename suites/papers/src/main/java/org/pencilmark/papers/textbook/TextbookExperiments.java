package org.pencilmark.papers.textbook;

import java.util.List;
import org.pencilmark.papers.Experiment;

/** The experiments of the textbook family. */
public final class TextbookExperiments {
    public static final List<Experiment> ALL = List.of(
            new Experiment(
                    "textbook-systems",
                    "Hill's cipher, iterations for systems, and subspaces",
                    "Bekhiti (2020), chapter II",
                    SystemExamples::run),
            new Experiment(
                    "textbook-eigenvalues",
                    "The QR iteration, Lanczos's process and the power method",
                    "Bekhiti (2020), chapter II",
                    EigenvalueExamples::run),
            new Experiment(
                    "textbook-equations",
                    "Sylvester and Riccati equations, and the sign function",
                    "Bekhiti (2020), chapters II and III",
                    EquationExamples::run));

    private TextbookExperiments() {}
}
