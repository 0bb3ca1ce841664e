package org.pencilmark.papers.invariant;

import java.util.List;
import org.pencilmark.papers.Experiment;

/** The experiments of the invariant family. */
public final class InvariantExperiments {
    public static final List<Experiment> ALL = List.of();

    private InvariantExperiments() {}
}
