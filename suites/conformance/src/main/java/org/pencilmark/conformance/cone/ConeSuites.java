package org.pencilmark.conformance.cone;

import java.util.List;
import org.pencilmark.api.cone.ConeEigen;
import org.pencilmark.api.cone.ParetoBiEigen;
import org.pencilmark.api.cone.ParetoSpectrum;
import org.pencilmark.api.cone.TensorConeEigen;
import org.pencilmark.conformance.judge.Suite;

/** The suites of the cone family. */
public final class ConeSuites {
    public static final List<Suite<?, ?>> ALL = List.of(
            new Suite<>(ConeEigen.KIND, new ConeEigenJudge(), PencilRelations.CONE_EIGEN, ConeEigenFaults.ALL),
            new Suite<>(ParetoSpectrum.KIND, new SpectrumJudge(), PencilRelations.SPECTRUM, SpectrumFaults.ALL),
            new Suite<>(TensorConeEigen.KIND, new TensorJudge(), TensorRelations.ALL, TensorFaults.ALL),
            new Suite<>(ParetoBiEigen.KIND, new BiJudge(), BiRelations.ALL, BiFaults.ALL));

    private ConeSuites() {}
}
