package org.pencilmark.datasets.hamiltonian;

import static org.pencilmark.datasets.Level.EXTREME;
import static org.pencilmark.datasets.Level.HARD;
import static org.pencilmark.datasets.Level.ORDINARY;
import static org.pencilmark.datasets.hamiltonian.RandomBlocks.modes;
import static org.pencilmark.datasets.hamiltonian.RandomBlocks.rotated;
import static org.pencilmark.datasets.hamiltonian.RandomBlocks.stable;
import static org.pencilmark.linalg.Blas.product;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Problem;
import org.pencilmark.api.hamiltonian.HInfinityNorm;
import org.pencilmark.api.hamiltonian.StabilityRadius;
import org.pencilmark.datasets.Benchmark;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Generator;
import org.pencilmark.datasets.Level;
import org.pencilmark.linalg.Vectors;

/** The generators and benchmark problems of {@code stability-radius} and {@code h-infinity-norm}. */
final class SystemGenerators {
    private static final int[] BENCHMARK_SIZES = {2, 4, 6, 8, 12, 16, 20, 24, 32, 40};

    static final List<Generator<StabilityRadius>> RADIUS = List.of(
            of(
                    "stable",
                    ORDINARY,
                    "a shifted Gaussian matrix",
                    d -> radius(stable(d)).tagged("stable")),
            of(
                    "gaussian",
                    ORDINARY,
                    "eigenvalues on both sides of the axis",
                    d -> radius(d.gaussian(d.size(), d.size()))),
            of(
                    "damped",
                    HARD,
                    "a normal matrix with dampings down to 1e-6, the least of which is the radius",
                    SystemGenerators::normal),
            of(
                    "non-normal",
                    HARD,
                    "dampings of about 1, but a far smaller radius",
                    d -> radius(nonNormal(d)).tagged("stable")),
            of(
                            "repeated",
                            HARD,
                            "two copies of one matrix, so that every crossing is double",
                            d -> radius(rotated(d, twice(nonNormal(d)))).tagged("stable"))
                    .sizes(1, 4),
            of(
                    "on-axis",
                    HARD,
                    "an undamped mode: the radius is 0",
                    d -> radius(rotated(d, RandomBlocks.coupled(d, modes(d.size(), () -> 0, d::gaussian), 1)))),
            of(
                    "scaled",
                    HARD,
                    "times up to 1e30 either way",
                    d -> radius(stable(d).times(d.scale(5, 30))).tagged("stable", "badly-scaled")),
            of(
                    "far-scaled",
                    EXTREME,
                    "times 1e160 to 1e290 either way",
                    d -> radius(stable(d).times(d.scale(160, 290))).tagged("stable", "badly-scaled")));

    static final List<Generator<HInfinityNorm>> NORM = List.of(
            of("strictly-proper", ORDINARY, "Gaussian B and C, and no D", d -> norm(system(d, stable(d), 0))),
            of("feedthrough", ORDINARY, "the same with a Gaussian D", d -> norm(system(d, stable(d), 1))),
            of(
                    "damped",
                    HARD,
                    "resonances with dampings down to 1e-6, which a grid misses",
                    d -> norm(system(d, rotated(d, damped(d)), d.integer(0, 1)))),
            of(
                    "relaxation",
                    ORDINARY,
                    "a symmetric system, whose peak is at frequency 0",
                    SystemGenerators::relaxation),
            of(
                    "non-normal",
                    HARD,
                    "peaks away from the frequencies of the poles",
                    d -> norm(system(d, nonNormal(d), 0))),
            of(
                    "dominant-d",
                    HARD,
                    "D up to 1e4 times the rest, so that the peak is flat or at infinity",
                    d -> norm(system(d, stable(d), Draw.powerOfTen(d.severity(1, 4))))),
            of(
                            "repeated",
                            HARD,
                            "two copies of one system, so that every crossing is double",
                            SystemGenerators::repeated)
                    .sizes(1, 4),
            of("scaled", HARD, "time and gain scaled by up to 1e30 either way", d -> scaled(d, 5, 30)),
            of("far-scaled", EXTREME, "time and gain scaled by up to 1e200 either way", d -> scaled(d, 160, 200)));

    static final List<Benchmark<StabilityRadius>> RADIUS_BENCHMARKS = benchmarks(RADIUS);
    static final List<Benchmark<HInfinityNorm>> NORM_BENCHMARKS = benchmarks(NORM);

    private SystemGenerators() {}

    private static <P extends Problem> Generator<P> of(
            String name, Level level, String description, Function<Draw, Case<P>> builder) {
        return Generator.of(name, level, description, builder).sizes(1, 8).costing(4);
    }

    private static <P extends Problem> List<Benchmark<P>> benchmarks(List<Generator<P>> generators) {
        return generators.stream()
                .limit(3)
                .flatMap(generator -> generator.benchmarks(BENCHMARK_SIZES).stream())
                .toList();
    }

    private static Matrix damped(Draw draw) {
        return modes(
                draw.size(), () -> Draw.powerOfTen(-draw.integer(2, draw.severity(2, 6))), () -> draw.uniform(0.5, 10));
    }

    private static Matrix nonNormal(Draw draw) {
        Matrix blocks = modes(draw.size(), () -> draw.uniform(0.5, 1.5), () -> draw.uniform(0.5, 5));
        return rotated(draw, RandomBlocks.coupled(draw, blocks, draw.severity(3, 20)));
    }

    private static Matrix twice(Matrix a) {
        return Matrices.blockDiagonal(a, a);
    }

    private static Case<StabilityRadius> normal(Draw draw) {
        Matrix a = damped(draw);
        Complex nearest = RandomBlocks.eigenvaluesOfModes(a).stream()
                .max(Comparator.comparingDouble(Complex::re))
                .orElseThrow();
        return radius(rotated(draw, a))
                .tagged("stable")
                .expecting(new RadiusExpected(-nearest.re(), Math.abs(nearest.im())));
    }

    private static HInfinityNorm system(Draw draw, Matrix a, double feedthrough) {
        Matrix b = draw.gaussian(a.rows(), draw.integer(1, 3));
        Matrix c = draw.gaussian(draw.integer(1, 3), a.rows());
        return feedthrough == 0
                ? new HInfinityNorm(a, b, c)
                : new HInfinityNorm(a, b, c, draw.gaussian(c.rows(), b.cols()).times(feedthrough));
    }

    /** The transfer function is the sum of b_i^2 / (s + rate_i). */
    private static Case<HInfinityNorm> relaxation(Draw draw) {
        double[] rates = Vectors.of(draw.size(), i -> draw.uniform(0.5, 5));
        double[] weights = draw.gaussians(draw.size());
        Matrix z = draw.unitary(draw.size(), false);
        Matrix b = product(z, Matrix.columnOf(weights));
        return norm(new HInfinityNorm(
                        product(z.scaleColumns(rates), z.transpose()).negate(), b, b.transpose()))
                .expecting(new NormExpected(Vectors.dot(weights, Vectors.dividedBy(weights, rates)), 0));
    }

    private static Case<HInfinityNorm> repeated(Draw draw) {
        HInfinityNorm one = system(draw, nonNormal(draw), 0);
        Matrix z = draw.unitary(2 * draw.size(), false);
        return norm(new HInfinityNorm(
                product(z, twice(one.a()), z.transpose()),
                product(z, twice(one.b())),
                product(twice(one.c()), z.transpose())));
    }

    private static Case<HInfinityNorm> scaled(Draw draw, int mild, int harsh) {
        HInfinityNorm base = system(draw, stable(draw), 1);
        double time = draw.scale(mild, harsh);
        double gain = draw.scale(mild, harsh);
        return norm(new HInfinityNorm(
                        base.a().times(time),
                        base.b().times(time),
                        base.c().times(gain),
                        base.feedthrough().times(gain)))
                .tagged("badly-scaled");
    }

    private static Case<StabilityRadius> radius(Matrix a) {
        return Case.of(StabilityRadius.KIND, new StabilityRadius(a));
    }

    private static Case<HInfinityNorm> norm(HInfinityNorm problem) {
        return Case.of(HInfinityNorm.KIND, problem);
    }
}
