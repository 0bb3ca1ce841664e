package org.pencilmark.papers;

import java.util.List;
import java.util.stream.Stream;
import org.pencilmark.papers.complementarity.ComplementarityExperiments;

/** The experiments of every family. */
public final class Experiments {
    private Experiments() {}

    public static List<Experiment> all() {
        return Stream.of(ComplementarityExperiments.ALL).flatMap(List::stream).toList();
    }
}
