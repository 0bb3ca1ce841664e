package org.pencilmark.papers.periodic;

import java.util.List;
import org.pencilmark.papers.Experiment;

/** The experiments of the periodic family. */
public final class PeriodicExperiments {
    public static final List<Experiment> ALL = List.of();

    private PeriodicExperiments() {}
}
