package org.pencilmark.datasets.invariant;

import java.util.List;
import org.pencilmark.datasets.Dataset;

/** The datasets of the invariant family. */
public final class InvariantDatasets {
    public static final List<Dataset<?>> ALL = List.of();

    private InvariantDatasets() {}
}
