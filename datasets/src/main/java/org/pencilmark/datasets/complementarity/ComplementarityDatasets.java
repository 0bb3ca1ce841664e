package org.pencilmark.datasets.complementarity;

import java.util.List;
import org.pencilmark.api.complementarity.Lcp;
import org.pencilmark.api.complementarity.Ncp;
import org.pencilmark.datasets.Dataset;

/** The datasets of the complementarity family. */
public final class ComplementarityDatasets {
    public static final Dataset<Lcp> LCP =
            new Dataset<>(Lcp.KIND, LcpExpected.class, LcpGenerators.ALL, LcpGenerators.BENCHMARKS);

    public static final Dataset<Ncp> NCP =
            new Dataset<>(Ncp.KIND, NcpExpected.class, NcpGenerators.ALL, NcpGenerators.BENCHMARKS);
    public static final List<Dataset<?>> ALL = List.of(LCP, NCP);

    private ComplementarityDatasets() {}
}
