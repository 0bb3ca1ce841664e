package org.pencilmark.papers.dynamics;

import java.util.List;
import org.pencilmark.papers.Experiment;

/** The experiments of the dynamics family. */
public final class DynamicsExperiments {
    public static final List<Experiment> ALL = List.of();

    private DynamicsExperiments() {}
}
