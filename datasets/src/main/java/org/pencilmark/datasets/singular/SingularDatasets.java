package org.pencilmark.datasets.singular;

import java.util.List;
import org.pencilmark.datasets.Dataset;

/** The datasets of the singular family. */
public final class SingularDatasets {
    public static final List<Dataset<?>> ALL = List.of();

    private SingularDatasets() {}
}
