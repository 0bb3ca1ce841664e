package org.pencilmark.datasets.hamiltonian;

import static org.pencilmark.api.hamiltonian.Structure.HAMILTONIAN;
import static org.pencilmark.datasets.Level.EXTREME;
import static org.pencilmark.datasets.Level.HARD;
import static org.pencilmark.datasets.Level.ORDINARY;
import static org.pencilmark.datasets.hamiltonian.RandomBlocks.gram;
import static org.pencilmark.linalg.Blas.product;

import java.util.List;
import java.util.function.Function;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Status;
import org.pencilmark.api.hamiltonian.Blocks;
import org.pencilmark.api.hamiltonian.Riccati;
import org.pencilmark.datasets.Benchmark;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Generator;
import org.pencilmark.datasets.Level;
import org.pencilmark.linalg.HermitianEigen;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Vectors;

/** The generators and benchmark problems of {@code riccati}. */
final class RiccatiGenerators {
    static final List<Generator<Riccati>> ALL = List.of(
            of("control", ORDINARY, "Gaussian A, with G and Q positive definite", d -> solvable(control(d))),
            of("stable", ORDINARY, "a stable A, and one input", RiccatiGenerators::stable),
            of(
                    "planted",
                    ORDINARY,
                    "built from a chosen X and closed loop, with G and Q indefinite",
                    RiccatiGenerators::planted),
            of(
                    "no-state-cost",
                    HARD,
                    "Q = 0 and an unstable A, so that X = 0 solves but does not stabilize",
                    d -> solvable(HAMILTONIAN.of(
                            RandomBlocks.stable(d).negate(), gram(d, 0.5), Matrices.zeros(d.size(), d.size())))),
            of(
                    "lyapunov",
                    HARD,
                    "G = 0, which makes the equation linear",
                    d -> solvable(HAMILTONIAN.of(
                                    RandomBlocks.stable(d), Matrices.zeros(d.size(), d.size()), gram(d, 0.5)))
                            .tagged("stable")),
            of("stiff", HARD, "a diagonal A that spans up to ten decades", RiccatiGenerators::stiff),
            of("small-q", HARD, "Q times down to 1e-30", RiccatiGenerators::smallQ),
            of(
                    "unbalanced",
                    HARD,
                    "states scaled by up to 2^12",
                    d -> solvable(RandomBlocks.unbalanced(control(d), d.powersOfTwo(d.size(), d.severity(4, 12))))
                            .tagged("badly-scaled")),
            of("weighted", HARD, "cG and Q/c, for c up to 1e30 either way", d -> weighted(d, 10, 100)),
            of("unstabilizable", HARD, "a growing state that no input reaches", RiccatiGenerators::unstabilizable),
            of(
                    "imaginary",
                    HARD,
                    "a Hamiltonian matrix with imaginary eigenvalues",
                    d -> unsolvable(HAMILTONIAN.of(
                                    Matrices.zeros(d.size(), d.size()),
                                    gram(d, 0.5),
                                    gram(d, 0.5).negate()))
                            .tagged("indefinite")),
            of("far-weighted", EXTREME, "cG and Q/c, for c up to 1e270 either way", d -> weighted(d, 530, 900)),
            of(
                    "far-scaled",
                    EXTREME,
                    "all data times 1e160 to 1e290 either way",
                    d -> solvable(RandomBlocks.times(control(d), d.scale(160, 290)))
                            .tagged("badly-scaled")));

    static final List<Benchmark<Riccati>> BENCHMARKS = ALL.stream()
            .limit(3)
            .flatMap(generator -> generator.benchmarks(2, 4, 6, 8, 12, 16, 24, 32, 48, 64).stream())
            .toList();

    private RiccatiGenerators() {}

    private static Generator<Riccati> of(
            String name, Level level, String description, Function<Draw, Case<Riccati>> builder) {
        return Generator.of(name, level, description, builder).sizes(1, 8).costing(2);
    }

    private static Blocks control(Draw draw) {
        return HAMILTONIAN.of(draw.gaussian(draw.size(), draw.size()), gram(draw, 0.1), gram(draw, 0.1));
    }

    private static Case<Riccati> stable(Draw draw) {
        Matrix b = draw.gaussian(draw.size(), 1);
        return solvable(HAMILTONIAN.of(RandomBlocks.stable(draw), product(b, b.transpose()), gram(draw, 0.1)))
                .tagged("stable");
    }

    /** The closed loop is normal, so the Lyapunov operator's smallest singular value is twice its distance from the axis. */
    private static Case<Riccati> planted(Draw draw) {
        int n = draw.size();
        Matrix x = HAMILTONIAN.offDiagonalPart(draw.gaussian(n, n)).dividedBy(Math.sqrt(n));
        Matrix g = HAMILTONIAN.offDiagonalPart(draw.gaussian(n, n)).dividedBy(Math.sqrt(n));
        Matrix loop = RandomBlocks.rotated(draw, RandomBlocks.modes(n, () -> draw.uniform(0.5, 2), draw::gaussian));
        Matrix a = loop.plus(product(g, x));
        Blocks h = HAMILTONIAN.of(a, g, product(x, g, x).minus(product(x, a).times(2)));
        double size = Norms.frobenius(x);
        draw.assume(size > 0.1);
        double terms = Norms.frobenius(h.q()) + 2 * size * (Norms.frobenius(a) + Norms.frobenius(product(g, x)));
        return solvable(h)
                .taggedIf(Math.min(HermitianEigen.valuesOf(g)[0], HermitianEigen.valuesOf(h.q())[0]) < 0, "indefinite")
                .expecting(new RiccatiExpected(x, terms / size));
    }

    private static Case<Riccati> stiff(Draw draw) {
        double decades = draw.severity(4, 10);
        Matrix a = Matrices.diagonal(Draw.grading(draw.size(), decades)).times(-StrictMath.pow(10, decades));
        return solvable(HAMILTONIAN.of(a, gram(draw, 0.5), gram(draw, 0.5))).tagged("stable", "badly-scaled");
    }

    /** As Q vanishes the closed loop takes the eigenvalues of A, mirrored, so those must be clear of the axis. */
    private static Case<Riccati> smallQ(Draw draw) {
        Blocks h = control(draw);
        draw.assume(RandomBlocks.margin(RandomBlocks.blockDiagonal(HAMILTONIAN, h.a())) > 1e-3);
        return solvable(HAMILTONIAN.of(h.a(), h.g(), h.q().times(Draw.powerOfTen(-draw.severity(6, 30)))))
                .tagged("badly-scaled");
    }

    private static Case<Riccati> weighted(Draw draw, int mild, int harsh) {
        return solvable(control(draw).weighted(draw.sign() * draw.severity(mild, harsh)))
                .tagged("badly-scaled");
    }

    private static Case<Riccati> unstabilizable(Draw draw) {
        Blocks h = control(draw);
        int lost = draw.integer(0, draw.size() - 1);
        double[] reached = Vectors.of(draw.size(), i -> i == lost ? 0 : 1);
        return unsolvable(HAMILTONIAN.of(
                h.a().scaleRows(reached).plus(Matrices.diagonal(Vectors.map(reached, r -> 1 - r))),
                h.g().scaleRows(reached).scaleColumns(reached),
                h.q()));
    }

    private static Case<Riccati> solvable(Blocks h) {
        return Case.of(Riccati.KIND, new Riccati(h)).expecting(Status.SOLVED);
    }

    private static Case<Riccati> unsolvable(Blocks h) {
        return Case.of(Riccati.KIND, new Riccati(h)).tagged("unsolvable").expecting(Status.NO_SOLUTION);
    }
}
