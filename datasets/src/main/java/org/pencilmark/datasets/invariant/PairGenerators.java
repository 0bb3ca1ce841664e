package org.pencilmark.datasets.invariant;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Status;
import org.pencilmark.api.invariant.InvariantPair;
import org.pencilmark.api.invariant.ScalarFunction;
import org.pencilmark.datasets.Benchmark;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Generator;
import org.pencilmark.datasets.Level;
import org.pencilmark.linalg.invariant.ScaledCompanion;

/** The generated problems of {@code invariant-pair}. */
final class PairGenerators {
    private static final ScalarFunction ONE = ScalarFunction.monomial(0);
    private static final ScalarFunction Z = ScalarFunction.monomial(1);
    private static final List<ScalarFunction> QUADRATIC = ScalarFunction.monomials(2);

    private static final Generator<InvariantPair> WEAK = small(
            "quadratic",
            Level.ORDINARY,
            "A weakly nonlinear quadratic with planted roots.",
            draw -> quadratic(draw, 0.01));

    private static final Generator<InvariantPair> STRONG = small(
            "bent",
            Level.ORDINARY,
            "A strongly nonlinear quadratic, on which the block methods may give up.",
            draw -> quadratic(draw, 0.5));

    private static final Generator<InvariantPair> DELAY = small(
            "delay",
            Level.ORDINARY,
            "z - c + b exp(-z) on the diagonal, which has infinitely many roots.",
            PairGenerators::delay);

    private static final Generator<InvariantPair> RATIONAL = small(
            "rational", Level.ORDINARY, "A term with a pole beyond the wanted roots.", draw -> rational(draw, 2.5));

    static final List<Generator<InvariantPair>> ALL = List.of(
            WEAK,
            STRONG,
            DELAY,
            RATIONAL,
            small(
                    "real",
                    Level.ORDINARY,
                    "A real Gaussian quadratic and target; the count may split a conjugate pair.",
                    PairGenerators::real),
            Generator.<InvariantPair>of(
                            "duct",
                            Level.HARD,
                            "Flow in a square duct, on a coarse grid; the size is m.",
                            draw -> Duct.of(draw.size() / 2 * 2))
                    .sizes(4, 7)
                    .costing(25),
            small(
                    "pole-inside",
                    Level.HARD,
                    "A pole of low rank lies among the wanted roots.",
                    draw -> rational(draw, 0.1)),
            small(
                    "shared-vector",
                    Level.HARD,
                    "Two wanted roots have one eigenvector, and the count may exceed n.",
                    draw -> twoInOneEntry(draw, false)),
            small(
                    "jordan",
                    Level.HARD,
                    "A wanted root is double, with one eigenvector.",
                    draw -> twoInOneEntry(draw, true)),
            small(
                            "semisimple",
                            Level.HARD,
                            "A wanted root is double, with two eigenvectors.",
                            PairGenerators::semisimple)
                    .sizes(2, 6),
            small(
                    "on-target",
                    Level.HARD,
                    "The target is an eigenvalue, and the leading coefficient is singular.",
                    PairGenerators::onTarget),
            small("scaled", Level.HARD, "The matrices are scaled by up to 1e±30.", draw -> scaled(draw, 5, 30)),
            small(
                    "near-overflow",
                    Level.EXTREME,
                    "The matrices are scaled by up to 1e±300.",
                    draw -> scaled(draw, 200, 300)));

    static final List<Benchmark<InvariantPair>> BENCHMARKS = Stream.of(
                    WEAK.benchmarks(10, 20, 40, 60, 80, 120, 160),
                    STRONG.benchmarks(10, 20, 40, 60, 80, 120),
                    DELAY.benchmarks(10, 20, 40, 60, 80, 120),
                    RATIONAL.benchmarks(10, 20, 40, 60, 80, 120),
                    IntStream.of(10, 14, 20, 24, 30, 40)
                            .mapToObj(PairGenerators::duct)
                            .toList(),
                    List.of(duct(100).in("scale"), duct(200).in("scale")))
            .flatMap(List::stream)
            .toList();

    private PairGenerators() {}

    private static Generator<InvariantPair> small(
            String name, Level level, String description, Function<Draw, Case<InvariantPair>> builder) {
        return Generator.of(name, level, description, builder).sizes(1, 6).costing(9);
    }

    private static Benchmark<InvariantPair> duct(int m) {
        return Benchmark.of("duct-" + m, () -> Duct.of(m));
    }

    private static int count(Draw draw) {
        return draw.integer(1, Math.min(draw.size(), 4));
    }

    private static Case<InvariantPair> quadratic(Draw draw, double bend) {
        PlantedPairs planted = new PlantedPairs(draw);
        for (int i = 0, p = count(draw); i < draw.size(); i++) {
            planted.addQuadratic(i < p ? planted.near() : planted.far(), bend);
        }
        return planted.build(QUADRATIC, true).tagged("index-one");
    }

    /** With |b exp(-z)| below 0.5 within 1.6 of the target, Rouché's theorem leaves no root there but those planted. */
    private static Case<InvariantPair> delay(Draw draw) {
        PlantedPairs planted = new PlantedPairs(draw);
        double size = draw.coin() ? 0.01 : 0.06;
        for (int i = 0, p = count(draw); i < draw.size(); i++) {
            Complex b = planted.direction().times(size).times(planted.target().exp());
            Complex root = i < p ? planted.near() : planted.at(draw.uniform(2.2, 6));
            Complex c = i < p ? root.plus(b.times(root.negate().exp())) : root;
            planted.add(c.negate(), Complex.ONE, b);
        }
        return planted.build(List.of(ONE, Z, ONE.withRate(Complex.of(-1))), true)
                .tagged("index-one");
    }

    /** Only the first entry has the pole, so that the others' vectors hide behind it. */
    private static Case<InvariantPair> rational(Draw draw, double distance) {
        PlantedPairs planted = new PlantedPairs(draw);
        Complex pole = planted.at(distance);
        Complex companion =
                distance > 2 ? pole.plus(planted.direction().times(draw.coin() ? 0.02 : 0.5)) : planted.far();
        for (int i = 0, p = count(draw); i < draw.size(); i++) {
            planted.addRational(i < p ? planted.near() : planted.far(), i == 0 ? companion : pole, pole);
        }
        return planted.build(List.of(ONE, Z, ONE.withPole(pole)), true).tagged("index-one");
    }

    private static Case<InvariantPair> real(Draw draw) {
        int n = draw.size();
        List<Matrix> matrices = List.of(draw.gaussian(n, n), draw.gaussian(n, n), draw.conditioned(n, 2, false));
        ComplexVector values = ScaledCompanion.of(matrices).eigenvalues();
        draw.assume(IntStream.range(0, 2 * n)
                .allMatch(i -> IntStream.range(0, i)
                        .allMatch(j -> values.get(i).minus(values.get(j)).abs() > 0.01)));
        return Case.of(
                        InvariantPair.KIND,
                        new InvariantPair(matrices, QUADRATIC, Complex.of(draw.gaussian()), count(draw)))
                .expecting(Status.SOLVED);
    }

    private static Case<InvariantPair> twoInOneEntry(Draw draw, boolean equal) {
        PlantedPairs planted = new PlantedPairs(draw);
        Complex first = planted.near();
        planted.addRoots(first, equal ? planted.again(first) : planted.near());
        return filled(planted, draw).build(QUADRATIC, true);
    }

    private static Case<InvariantPair> semisimple(Draw draw) {
        PlantedPairs planted = new PlantedPairs(draw);
        Complex root = planted.near();
        planted.addQuadratic(root, 0.005);
        planted.addQuadratic(planted.again(root), 0.005);
        return filled(planted, draw).build(QUADRATIC, false).tagged("index-one");
    }

    private static Case<InvariantPair> onTarget(Draw draw) {
        PlantedPairs planted = new PlantedPairs(draw);
        planted.addQuadratic(planted.again(planted.target()), 0);
        return filled(planted, draw).build(QUADRATIC, true).tagged("index-one", "singular-leading");
    }

    /** Adds entries up to the size, of which the first may have a wanted root. */
    private static PlantedPairs filled(PlantedPairs planted, Draw draw) {
        for (boolean wanted = draw.coin(); planted.rows() < draw.size(); wanted = false) {
            planted.addQuadratic(wanted ? planted.near() : planted.far(), 0.005);
        }
        return planted;
    }

    private static Case<InvariantPair> scaled(Draw draw, int mild, int harsh) {
        Case<InvariantPair> c = draw.coin() ? quadratic(draw, 0.01) : delay(draw);
        double factor = draw.scale(mild, harsh);
        return c.withProblem(c.problem().map(a -> a.times(factor)))
                .tagged("badly-scaled")
                .expecting(c.expected().orElseThrow());
    }
}
