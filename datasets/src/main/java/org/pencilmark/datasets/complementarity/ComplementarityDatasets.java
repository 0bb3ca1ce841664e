package org.pencilmark.datasets.complementarity;

import java.util.List;
import org.pencilmark.api.complementarity.Lcp;
import org.pencilmark.datasets.Dataset;

/** The datasets of the complementarity family. */
public final class ComplementarityDatasets {
    public static final Dataset<Lcp> LCP =
            new Dataset<>(Lcp.KIND, LcpExpected.class, LcpGenerators.ALL, LcpGenerators.BENCHMARKS);

    public static final List<Dataset<?>> ALL = List.of(LCP);

    private ComplementarityDatasets() {}
}
