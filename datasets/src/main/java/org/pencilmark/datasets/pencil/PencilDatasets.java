package org.pencilmark.datasets.pencil;

import java.util.List;
import org.pencilmark.api.pencil.StandardEigen;
import org.pencilmark.datasets.Dataset;

/** The datasets of the pencil family. */
public final class PencilDatasets {
    public static final Dataset<StandardEigen> STANDARD = new Dataset<>(
            StandardEigen.KIND,
            StandardEigenExpected.class,
            StandardEigenGenerators.ALL,
            StandardEigenGenerators.BENCHMARKS);

    public static final List<Dataset<?>> ALL = List.of(STANDARD);

    private PencilDatasets() {}
}
