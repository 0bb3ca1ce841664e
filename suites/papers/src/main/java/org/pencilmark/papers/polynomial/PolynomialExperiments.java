package org.pencilmark.papers.polynomial;

import java.util.List;
import org.pencilmark.papers.Experiment;

/** The experiments of the polynomial family. */
public final class PolynomialExperiments {
    public static final List<Experiment> ALL = List.of();

    private PolynomialExperiments() {}
}
