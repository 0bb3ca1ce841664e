package org.pencilmark.datasets.complementarity;

import java.util.List;
import org.pencilmark.api.complementarity.Lcp;
import org.pencilmark.api.complementarity.Ncp;
import org.pencilmark.datasets.Dataset;

/** The datasets of the complementarity family. */
public final class ComplementarityDatasets {
    public static final Dataset<Lcp> LCP = new Dataset<>(
                    Lcp.KIND, LcpExpected.class, LcpGenerators.ALL, LcpGenerators.BENCHMARKS)
            .besidePeers(
                    "symmetric-definite-50",
                    "symmetric-definite-200",
                    "symmetric-definite-1000",
                    "definite-50",
                    "definite-200",
                    "definite-1000");

    public static final Dataset<Ncp> NCP =
            new Dataset<>(Ncp.KIND, NcpExpected.class, NcpGenerators.ALL, NcpGenerators.BENCHMARKS);
    public static final List<Dataset<?>> ALL = List.of(LCP, NCP);

    private ComplementarityDatasets() {}
}
