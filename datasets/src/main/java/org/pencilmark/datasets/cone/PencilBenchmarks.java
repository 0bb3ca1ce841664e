package org.pencilmark.datasets.cone;

import java.util.List;
import java.util.stream.Stream;
import org.pencilmark.api.cone.ConeEigen;
import org.pencilmark.api.cone.ParetoSpectrum;
import org.pencilmark.datasets.Benchmark;

/** The benchmark sets of {@code cone-eigen} and {@code pareto-spectrum}. */
final class PencilBenchmarks {
    static final List<Benchmark<ConeEigen>> CONE_EIGEN = Stream.of(
                    cone(PencilClass.PLANTED, 5, 10, 20, 40),
                    cone(PencilClass.UNIFORM, 5, 10, 20, 40),
                    cone(PencilClass.SYMMETRIC, 5, 10, 20, 40, 80, 160),
                    cone(PencilClass.POSITIVE, 10, 40, 160),
                    cone(PencilClass.PARTIAL, 6, 12, 24),
                    cone(PencilClass.QUADRATIC, 5, 10, 20),
                    iusem(10, Benchmark.STANDARD),
                    iusem(100, Benchmark.STANDARD),
                    iusem(1000, "scale"),
                    List.of(
                            Benchmark.of("membrane-100", () -> ConeProblems.membrane(10)),
                            Benchmark.of("membrane-40000", () -> ConeProblems.membrane(200))
                                    .in("scale")))
            .flatMap(List::stream)
            .toList();

    static final List<Benchmark<ParetoSpectrum>> SPECTRUM = Stream.of(
                    spectrum(Benchmark.STANDARD, PencilClass.UNIFORM, 3, 4, 5, 6, 7, 8, 10),
                    spectrum(Benchmark.STANDARD, PencilClass.SYMMETRIC, 3, 4, 5, 6, 8, 10),
                    spectrum(Benchmark.STANDARD, PencilClass.POSITIVE, 4, 8, 12),
                    spectrum(Benchmark.STANDARD, PencilClass.SUBSET_SUMS, 2, 3, 4, 5),
                    spectrum(Benchmark.STANDARD, PencilClass.PARTIAL, 4, 6, 8, 12),
                    spectrum(Benchmark.STANDARD, PencilClass.QUADRATIC, 2, 3, 4, 6),
                    spectrum(Benchmark.STANDARD, PencilClass.DEFECTIVE, 3, 5),
                    spectrum("speed", PencilClass.POSITIVE, 15, 16, 17, 300, 400, 500),
                    spectrum("scale", PencilClass.POSITIVE, 20))
            .flatMap(List::stream)
            .toList();

    private PencilBenchmarks() {}

    private static List<Benchmark<ConeEigen>> cone(PencilClass type, int... sizes) {
        return type.generator(Integer.MAX_VALUE, PencilSample::toConeEigen).benchmarks(sizes);
    }

    private static List<Benchmark<ParetoSpectrum>> spectrum(String set, PencilClass type, int... sizes) {
        return Benchmark.in(
                set, type.generator(Integer.MAX_VALUE, PencilSample::toSpectrum).benchmarks(sizes));
    }

    private static List<Benchmark<ConeEigen>> iusem(int n, String set) {
        return Stream.of(1, 2, 4, 5)
                .map(test -> Benchmark.of("iusem-" + test + "-" + n, () -> ConeProblems.iusem(test, n))
                        .in(set))
                .toList();
    }
}
