package org.pencilmark.datasets.singular;

import java.util.List;
import org.pencilmark.api.singular.HyperbolicGsvd;
import org.pencilmark.api.singular.SingularValues;
import org.pencilmark.api.singular.StructuredSingularValue;
import org.pencilmark.datasets.Dataset;

/** The datasets of the singular family. */
public final class SingularDatasets {
    public static final Dataset<SingularValues> SVD = new Dataset<>(
                    SingularValues.KIND, SvdExpected.class, SvdGenerators.ALL, SvdGenerators.BENCHMARKS)
            .besidePeers("gaussian-400x400");

    public static final Dataset<HyperbolicGsvd> HYPERBOLIC = new Dataset<>(
            HyperbolicGsvd.KIND,
            HyperbolicGsvdExpected.class,
            HyperbolicGenerators.ALL,
            HyperbolicGenerators.BENCHMARKS);

    public static final Dataset<StructuredSingularValue> STRUCTURED = new Dataset<>(
                    StructuredSingularValue.KIND, MuExpected.class, MuGenerators.ALL, MuGenerators.BENCHMARKS)
            .besidePeers("gaussian-12");

    public static final List<Dataset<?>> ALL = List.of(SVD, HYPERBOLIC, STRUCTURED);

    private SingularDatasets() {}
}
