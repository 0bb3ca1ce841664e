package org.pencilmark.datasets.hamiltonian;

import static org.pencilmark.api.hamiltonian.Structure.SKEW_HAMILTONIAN;
import static org.pencilmark.datasets.Level.EXTREME;
import static org.pencilmark.datasets.Level.HARD;
import static org.pencilmark.datasets.Level.ORDINARY;
import static org.pencilmark.datasets.hamiltonian.RandomBlocks.hidden;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.hamiltonian.Blocks;
import org.pencilmark.api.hamiltonian.SkewHamiltonianEigen;
import org.pencilmark.api.hamiltonian.SkewHamiltonianEigen.Job;
import org.pencilmark.datasets.Benchmark;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Gallery;
import org.pencilmark.datasets.Generator;
import org.pencilmark.datasets.Level;
import org.pencilmark.linalg.Vectors;

/** The generators and benchmark problems of {@code skew-hamiltonian-eigen}. */
final class SkewHamiltonianGenerators {
    static final List<Generator<SkewHamiltonianEigen>> ALL = List.of(
            of("gaussian", ORDINARY, "Gaussian blocks", d -> anyJob(d, gaussian(d))),
            of(
                    "normal",
                    ORDINARY,
                    "a hidden normal matrix, with known eigenvalues",
                    d -> known(d, RandomBlocks.modes(d.size(), d::gaussian, d::gaussian))),
            of(
                    "graded",
                    HARD,
                    "known eigenvalues from 1 down to 1e-8",
                    d -> known(d, Matrices.diagonal(Draw.grading(d.size(), d.severity(2, 8))))),
            of(
                    "sparse",
                    HARD,
                    "sparse integer blocks, which are often reducible or defective",
                    d -> anyJob(d, RandomBlocks.sparseIntegers(d, SKEW_HAMILTONIAN))),
            of(
                    "jordan",
                    HARD,
                    "a hidden Jordan block, which may be nilpotent",
                    d -> anyJob(
                            d,
                            hidden(
                                    d,
                                    RandomBlocks.over(
                                            d, SKEW_HAMILTONIAN, Gallery.jordanBlock(d.size(), d.integer(-1, 1)))))),
            of(
                    "unbalanced",
                    HARD,
                    "a similarity with diag(D, 1/D), up to 2^12",
                    d -> anyJob(d, RandomBlocks.unbalanced(gaussian(d), d.powersOfTwo(d.size(), d.severity(4, 12))))
                            .tagged("badly-scaled")),
            of("scaled", HARD, "times up to 1e30 either way", d -> scaled(d, 5, 30)),
            of("far-scaled", EXTREME, "times 1e160 to 1e290 either way", d -> scaled(d, 160, 290)));

    static final List<Benchmark<SkewHamiltonianEigen>> BENCHMARKS = Arrays.stream(Job.values())
            .map(job -> of(job.name().toLowerCase(Locale.ROOT), ORDINARY, "", d -> ask(gaussian(d), job)))
            .flatMap(generator -> generator.benchmarks(2, 3, 4, 6, 8, 12, 16, 20, 24, 32, 40, 48, 64, 80, 100).stream())
            .toList();

    private SkewHamiltonianGenerators() {}

    private static Generator<SkewHamiltonianEigen> of(
            String name, Level level, String description, Function<Draw, Case<SkewHamiltonianEigen>> builder) {
        return Generator.of(name, level, description, builder).sizes(1, 8).costing(2);
    }

    private static Blocks gaussian(Draw draw) {
        return RandomBlocks.gaussian(draw, SKEW_HAMILTONIAN);
    }

    private static Case<SkewHamiltonianEigen> known(Draw draw, Matrix normal) {
        int n = draw.size();
        ComplexVector half = RandomBlocks.eigenvaluesOfModes(normal);
        return anyJob(draw, hidden(draw, RandomBlocks.blockDiagonal(SKEW_HAMILTONIAN, normal)))
                .expecting(new SkewHamiltonianExpected(
                        ComplexVector.of(2 * n, i -> half.get(i % n)), Vectors.filled(2 * n, 1)));
    }

    private static Case<SkewHamiltonianEigen> scaled(Draw draw, int mild, int harsh) {
        return anyJob(draw, RandomBlocks.times(gaussian(draw), draw.scale(mild, harsh)))
                .tagged("badly-scaled");
    }

    private static Case<SkewHamiltonianEigen> anyJob(Draw draw, Blocks w) {
        return ask(w, draw.oneOf(List.of(Job.values())));
    }

    private static Case<SkewHamiltonianEigen> ask(Blocks w, Job job) {
        return Case.of(SkewHamiltonianEigen.KIND, new SkewHamiltonianEigen(w, job));
    }
}
