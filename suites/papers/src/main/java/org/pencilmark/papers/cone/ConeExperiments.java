package org.pencilmark.papers.cone;

import java.util.List;
import org.pencilmark.papers.Experiment;

/** The experiments of the cone family. */
public final class ConeExperiments {
    public static final List<Experiment> ALL = List.of();

    private ConeExperiments() {}
}
