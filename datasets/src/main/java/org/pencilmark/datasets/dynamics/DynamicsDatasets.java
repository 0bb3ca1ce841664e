package org.pencilmark.datasets.dynamics;

import java.util.List;
import org.pencilmark.datasets.Dataset;

/** The datasets of the dynamics family. */
public final class DynamicsDatasets {
    public static final List<Dataset<?>> ALL = List.of();

    private DynamicsDatasets() {}
}
