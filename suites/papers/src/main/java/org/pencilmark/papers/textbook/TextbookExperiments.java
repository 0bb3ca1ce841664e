package org.pencilmark.papers.textbook;

import java.util.List;
import org.pencilmark.papers.Experiment;

/** The experiments of the textbook family. */
public final class TextbookExperiments {
    public static final List<Experiment> ALL = List.of();

    private TextbookExperiments() {}
}
