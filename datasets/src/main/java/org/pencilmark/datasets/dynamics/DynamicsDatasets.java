package org.pencilmark.datasets.dynamics;

import java.util.List;
import org.pencilmark.api.dynamics.ComplementaritySystem;
import org.pencilmark.api.dynamics.Pdae;
import org.pencilmark.datasets.Dataset;

/** The datasets of the dynamics family. */
public final class DynamicsDatasets {
    public static final Dataset<ComplementaritySystem> SYSTEMS = new Dataset<>(
            ComplementaritySystem.KIND, SystemExpected.class, SystemGenerators.ALL, SystemGenerators.BENCHMARKS);
    public static final Dataset<Pdae> PDAES =
            new Dataset<>(Pdae.KIND, PdaeExpected.class, PdaeGenerators.ALL, PdaeGenerators.BENCHMARKS);
    public static final List<Dataset<?>> ALL = List.of(SYSTEMS, PDAES);

    private DynamicsDatasets() {}
}
