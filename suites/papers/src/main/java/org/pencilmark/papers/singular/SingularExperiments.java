package org.pencilmark.papers.singular;

import java.util.List;
import org.pencilmark.papers.Experiment;

/** The experiments of the singular family. */
public final class SingularExperiments {
    public static final List<Experiment> ALL = List.of();

    private SingularExperiments() {}
}
