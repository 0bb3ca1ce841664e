package org.pencilmark.datasets.periodic;

import java.util.List;
import org.pencilmark.api.periodic.PeriodicRiccati;
import org.pencilmark.api.periodic.PeriodicSchur;
import org.pencilmark.datasets.Dataset;

/** The datasets of the periodic family. */
public final class PeriodicDatasets {
    public static final Dataset<PeriodicSchur> SCHUR = new Dataset<>(
                    PeriodicSchur.KIND,
                    PeriodicSchurExpected.class,
                    PeriodicSchurGenerators.ALL,
                    PeriodicSchurGenerators.BENCHMARKS)
            .besidePeers("plain-100-by-10");

    public static final Dataset<PeriodicRiccati> RICCATI = new Dataset<>(
            PeriodicRiccati.KIND,
            PeriodicRiccatiExpected.class,
            PeriodicRiccatiGenerators.ALL,
            PeriodicRiccatiGenerators.BENCHMARKS);

    public static final List<Dataset<?>> ALL = List.of(SCHUR, RICCATI);

    private PeriodicDatasets() {}
}
