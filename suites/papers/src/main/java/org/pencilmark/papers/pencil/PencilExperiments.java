package org.pencilmark.papers.pencil;

import java.util.List;
import org.pencilmark.papers.Experiment;

/** The experiments of the pencil family. */
public final class PencilExperiments {
    public static final List<Experiment> ALL = List.of();

    private PencilExperiments() {}
}
