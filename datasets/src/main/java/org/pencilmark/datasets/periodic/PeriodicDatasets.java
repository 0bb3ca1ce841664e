package org.pencilmark.datasets.periodic;

import java.util.List;
import org.pencilmark.datasets.Dataset;

/** The datasets of the periodic family. */
public final class PeriodicDatasets {
    public static final List<Dataset<?>> ALL = List.of();

    private PeriodicDatasets() {}
}
