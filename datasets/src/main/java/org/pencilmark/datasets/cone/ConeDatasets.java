package org.pencilmark.datasets.cone;

import java.util.List;
import org.pencilmark.api.cone.ConeEigen;
import org.pencilmark.api.cone.ParetoBiEigen;
import org.pencilmark.api.cone.ParetoSpectrum;
import org.pencilmark.api.cone.TensorConeEigen;
import org.pencilmark.datasets.Dataset;

/** The datasets of the cone family. */
public final class ConeDatasets {
    public static final Dataset<ConeEigen> CONE_EIGEN =
            new Dataset<>(ConeEigen.KIND, ConeExpected.class, PencilGenerators.CONE_EIGEN, PencilBenchmarks.CONE_EIGEN);

    public static final Dataset<ParetoSpectrum> SPECTRUM = new Dataset<>(
            ParetoSpectrum.KIND, SpectrumExpected.class, PencilGenerators.SPECTRUM, PencilBenchmarks.SPECTRUM);

    public static final Dataset<TensorConeEigen> TENSOR = new Dataset<>(
            TensorConeEigen.KIND, TensorExpected.class, TensorGenerators.ALL, TensorGenerators.BENCHMARKS);

    public static final Dataset<ParetoBiEigen> BIVARIATE =
            new Dataset<>(ParetoBiEigen.KIND, BiExpected.class, BiGenerators.ALL, BiGenerators.BENCHMARKS);

    public static final List<Dataset<?>> ALL = List.of(CONE_EIGEN, SPECTRUM, TENSOR, BIVARIATE);

    private ConeDatasets() {}
}
