package org.pencilmark.datasets.cone;

import java.util.List;
import org.pencilmark.datasets.Dataset;

/** The datasets of the cone family. */
public final class ConeDatasets {
    public static final List<Dataset<?>> ALL = List.of();

    private ConeDatasets() {}
}
