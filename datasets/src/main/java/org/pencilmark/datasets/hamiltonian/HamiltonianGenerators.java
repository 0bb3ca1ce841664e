package org.pencilmark.datasets.hamiltonian;

import static org.pencilmark.api.hamiltonian.Structure.HAMILTONIAN;
import static org.pencilmark.datasets.Level.EXTREME;
import static org.pencilmark.datasets.Level.HARD;
import static org.pencilmark.datasets.Level.ORDINARY;
import static org.pencilmark.datasets.hamiltonian.RandomBlocks.gram;
import static org.pencilmark.datasets.hamiltonian.RandomBlocks.hidden;
import static org.pencilmark.linalg.Blas.product;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Status;
import org.pencilmark.api.hamiltonian.Blocks;
import org.pencilmark.api.hamiltonian.HamiltonianEigen;
import org.pencilmark.api.hamiltonian.HamiltonianEigen.Job;
import org.pencilmark.api.hamiltonian.Structure;
import org.pencilmark.datasets.Benchmark;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Gallery;
import org.pencilmark.datasets.Generator;
import org.pencilmark.datasets.Level;
import org.pencilmark.linalg.Eigen;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Vectors;

/** The generators and benchmark problems of {@code hamiltonian-eigen}. */
final class HamiltonianGenerators {
    private static final double NEAR_AXIS = 1e-3;

    static final List<Generator<HamiltonianEigen>> ALL = List.of(
            of(
                    "gaussian",
                    ORDINARY,
                    "Gaussian blocks, often with imaginary eigenvalues",
                    d -> ask(RandomBlocks.gaussian(d, HAMILTONIAN), Job.VALUES)),
            of("control", ORDINARY, "G and Q positive semidefinite", d -> offAxis(control(d), anyJob(d))),
            of(
                    "normal",
                    ORDINARY,
                    "a hidden normal matrix, whose eigenvalues and subspace are known",
                    d -> known(d, RandomBlocks.modes(d.size(), () -> d.uniform(0.5, 2), d::gaussian))),
            of(
                    "imaginary",
                    ORDINARY,
                    "A = 0, G positive and Q negative definite: every eigenvalue is imaginary",
                    d -> onAxis(
                            HAMILTONIAN.of(
                                    Matrices.zeros(d.size(), d.size()),
                                    gram(d, 0.5),
                                    gram(d, 0.5).negate()),
                            anyJob(d))),
            of(
                    "gyroscopic",
                    ORDINARY,
                    "a stable spinning system: every eigenvalue is imaginary",
                    d -> onAxis(gyroscopic(d), Job.VALUES)),
            of(
                    "sparse",
                    HARD,
                    "sparse integer blocks, which are often reducible or defective",
                    d -> ask(RandomBlocks.sparseIntegers(d, HAMILTONIAN), Job.VALUES)),
            of(
                            "graded",
                            HARD,
                            "eigenvalues from 1 down to 1e-8, which squaring loses",
                            d -> known(
                                    d,
                                    Matrices.diagonal(Draw.grading(d.size(), d.severity(4, 8)))
                                            .negate()))
                    .sizes(2, 8),
            of(
                            "near-axis",
                            HARD,
                            "a pair with real part -1e-3 to -1e-6, where isotropy is easily lost",
                            HamiltonianGenerators::nearAxis)
                    .sizes(2, 8),
            of(
                    "jordan",
                    HARD,
                    "a hidden Jordan block at -1",
                    d -> offAxis(
                            hidden(d, RandomBlocks.over(d, HAMILTONIAN, Gallery.jordanBlock(d.size(), -1))),
                            anyJob(d))),
            of("zero-eigenvalues", HARD, "hidden defective eigenvalues at 0", HamiltonianGenerators::zeros),
            of("unbalanced", HARD, "a similarity with diag(D, 1/D), up to 2^12", HamiltonianGenerators::unbalanced),
            of("scaled", HARD, "times up to 1e30 either way", d -> scaled(d, 5, 30)),
            of(
                    "far-scaled",
                    EXTREME,
                    "times 1e160 to 1e290 either way, so that the square is out of range",
                    d -> scaled(d, 160, 290)));

    static final List<Benchmark<HamiltonianEigen>> BENCHMARKS = Stream.of(
                    ALL.get(0).benchmarks(4, 6, 8, 12, 16, 24, 32, 48, 64, 100),
                    controlFor(Job.SUBSPACE).benchmarks(4, 6, 8, 12, 16, 20, 24, 32, 40, 48),
                    controlFor(Job.SCHUR).benchmarks(4, 6, 8, 12, 16, 20, 24, 32, 40, 48),
                    List.of(ALL.get(0).benchmarks(200).get(0).in("speed")))
            .flatMap(List::stream)
            .toList();

    private HamiltonianGenerators() {}

    private static Generator<HamiltonianEigen> of(
            String name, Level level, String description, Function<Draw, Case<HamiltonianEigen>> builder) {
        return Generator.of(name, level, description, builder).sizes(1, 8).costing(2);
    }

    private static Generator<HamiltonianEigen> controlFor(Job job) {
        return of("control-" + job.name().toLowerCase(Locale.ROOT), ORDINARY, "", d -> offAxis(control(d), job));
    }

    private static Blocks control(Draw draw) {
        Blocks h = RandomBlocks.control(draw);
        draw.assume(RandomBlocks.margin(h) > 1e-5);
        return h;
    }

    private static Case<HamiltonianEigen> known(Draw draw, Matrix stableNormal) {
        int n = draw.size();
        Matrix u = RandomBlocks.symplectic(draw, n);
        ComplexVector half = RandomBlocks.eigenvaluesOfModes(stableNormal);
        double gap = -2 * Arrays.stream(half.re()).max().orElseThrow();
        return offAxis(RandomBlocks.similar(RandomBlocks.blockDiagonal(HAMILTONIAN, stableNormal), u), anyJob(draw))
                .expecting(new HamiltonianExpected(
                        ComplexVector.of(
                                2 * n,
                                i -> i < n ? half.get(i) : half.get(i - n).negate()),
                        Vectors.filled(2 * n, 1),
                        0,
                        u.columns(0, n),
                        1 / gap));
    }

    /** The first-order form of (z^2 M + z G + K) x = 0, with M and K positive definite and G skew-symmetric. */
    private static Blocks gyroscopic(Draw draw) {
        Matrix inverseMass = Lu.of(gram(draw, draw.size())).inverse();
        Matrix spin = Structure.SKEW_HAMILTONIAN.offDiagonalPart(draw.gaussian(draw.size(), draw.size()));
        return HAMILTONIAN.of(
                product(spin, inverseMass).times(-0.5),
                product(spin, inverseMass, spin).times(0.25).minus(gram(draw, 0.5)),
                inverseMass);
    }

    private static Case<HamiltonianEigen> nearAxis(Draw draw) {
        Matrix a = Matrices.blockDiagonal(
                RandomBlocks.modes(2, () -> Draw.powerOfTen(-draw.severity(3, 6)), () -> 1),
                RandomBlocks.modes(draw.size() - 2, () -> draw.uniform(1, 2), () -> 0));
        return offAxis(
                hidden(draw, RandomBlocks.over(draw, HAMILTONIAN, RandomBlocks.coupled(draw, a, 0.5))), anyJob(draw));
    }

    private static Case<HamiltonianEigen> zeros(Draw draw) {
        Matrix a = Matrix.of(draw.size(), draw.size(), (i, j) -> i > j || (i == j && i % 2 == 0) ? 0 : draw.gaussian());
        return ask(hidden(draw, RandomBlocks.over(draw, HAMILTONIAN, a)), Job.VALUES);
    }

    /** At the full spread the eigenvalues are within rounding of the axis, relative to the norm, so a subspace gets less. */
    private static Case<HamiltonianEigen> unbalanced(Draw draw) {
        Job job = anyJob(draw);
        double[] d = draw.powersOfTwo(draw.size(), draw.severity(3, job == Job.VALUES ? 12 : 6));
        return offAxis(RandomBlocks.unbalanced(control(draw), d), job).tagged("badly-scaled");
    }

    private static Case<HamiltonianEigen> scaled(Draw draw, int mild, int harsh) {
        return offAxis(RandomBlocks.times(control(draw), draw.scale(mild, harsh)), anyJob(draw))
                .tagged("badly-scaled");
    }

    private static Case<HamiltonianEigen> offAxis(Blocks h, Job job) {
        return ask(h, job)
                .tagged("no-imaginary")
                .taggedIf(RandomBlocks.margin(h.normalized()) < NEAR_AXIS, "near-axis")
                .expecting(Status.SOLVED);
    }

    /** JH is definite, so every eigenvalue is imaginary. The count binds only where they are well apart. */
    private static Case<HamiltonianEigen> onAxis(Blocks h, Job job) {
        Case<HamiltonianEigen> asked = ask(h, job).tagged("imaginary");
        if (job != Job.VALUES) {
            return asked.expecting(Status.NO_SOLUTION);
        }
        double[] heights =
                Arrays.stream(Eigen.valuesOf(h.matrix()).im()).sorted().toArray();
        boolean simple = IntStream.range(1, heights.length).allMatch(i -> heights[i] - heights[i - 1] > 1e-6);
        return simple ? asked.expecting(new HamiltonianExpected(null, null, heights.length, null, null)) : asked;
    }

    private static Job anyJob(Draw draw) {
        return draw.oneOf(List.of(Job.values()));
    }

    private static Case<HamiltonianEigen> ask(Blocks h, Job job) {
        return Case.of(HamiltonianEigen.KIND, new HamiltonianEigen(h, job));
    }
}
