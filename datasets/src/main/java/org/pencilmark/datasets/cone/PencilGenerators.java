package org.pencilmark.datasets.cone;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.pencilmark.api.cone.ConeEigen;
import org.pencilmark.api.cone.ParetoSpectrum;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Generator;
import org.pencilmark.datasets.Level;

/** The generators of {@code cone-eigen} and {@code pareto-spectrum}. */
final class PencilGenerators {
    static final List<Generator<ConeEigen>> CONE_EIGEN = Stream.concat(
                    Arrays.stream(PencilClass.values())
                            .map(type -> type.generator(
                                            type == PencilClass.SUBSET_SUMS ? 6 : 10, PencilSample::toConeEigen)
                                    .costing(type == PencilClass.GYROSCOPIC ? 12 : 3)),
                    Stream.of(Generator.of(
                                    "iusem",
                                    Level.ORDINARY,
                                    "The random tests 1, 2, 4 and 5 of Iusem, Júdice, Sessa and Sarabando",
                                    PencilGenerators::iusem)
                            .sizes(2, 30)
                            .costing(3)))
            .toList();

    /** A multistart solver makes dozens of runs for each eigenvalue, so these cases are few and small. */
    static final List<Generator<ParetoSpectrum>> SPECTRUM = Arrays.stream(PencilClass.values())
            .map(type -> type.generator(type == PencilClass.SUBSET_SUMS ? 4 : 6, PencilSample::toSpectrum)
                    .costing(13))
            .toList();

    private PencilGenerators() {}

    private static Case<ConeEigen> iusem(Draw draw) {
        int n = draw.size();
        return ConeProblems.iusem(draw.oneOf(List.of(1, 2, 4, 5)), draw.uniform(n, n, 1, 10));
    }
}
