package org.pencilmark.datasets.invariant;

import java.util.List;
import org.pencilmark.api.invariant.Eigenpair;
import org.pencilmark.api.invariant.InvariantPair;
import org.pencilmark.api.invariant.InvariantPairPath;
import org.pencilmark.datasets.Dataset;

/** The datasets of the invariant family. */
public final class InvariantDatasets {
    public static final Dataset<Eigenpair> EIGENPAIR = new Dataset<>(
                    Eigenpair.KIND, EigenpairExpected.class, EigenpairGenerators.ALL, EigenpairGenerators.BENCHMARKS)
            .besidePeers("brusselator-100000");

    public static final Dataset<InvariantPair> PAIR =
            new Dataset<>(InvariantPair.KIND, PairExpected.class, PairGenerators.ALL, PairGenerators.BENCHMARKS);

    public static final Dataset<InvariantPairPath> PATH =
            new Dataset<>(InvariantPairPath.KIND, PathExpected.class, PathGenerators.ALL, PathGenerators.BENCHMARKS);

    public static final List<Dataset<?>> ALL = List.of(EIGENPAIR, PAIR, PATH);

    private InvariantDatasets() {}
}
