package org.pencilmark.datasets.singular;

import static org.pencilmark.datasets.Level.EXTREME;
import static org.pencilmark.datasets.Level.HARD;
import static org.pencilmark.datasets.Level.ORDINARY;
import static org.pencilmark.linalg.Blas.product;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.singular.SingularValues;
import org.pencilmark.datasets.Benchmark;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Generator;
import org.pencilmark.datasets.Level;
import org.pencilmark.datasets.Recipe;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Vectors;

/** The generators and the benchmark sets of {@code svd}. */
final class SvdGenerators {
    private static final Generator<SingularValues> GAUSSIAN = Generator.of(
            "gaussian",
            ORDINARY,
            "Real Gaussian entries, in a square, tall or wide matrix",
            draw -> of(gaussian(draw, false)));
    private static final Generator<SingularValues> COMPLEX =
            Generator.of("complex-gaussian", ORDINARY, "Complex Gaussian entries", draw -> of(gaussian(draw, true)));
    private static final Generator<SingularValues> MILD = Generator.of(
            "well-conditioned",
            ORDINARY,
            "Known values that fall geometrically from 1 to 1/8",
            draw -> planted(draw, k -> Draw.grading(k, 0.9)));
    private static final Generator<SingularValues> GEOMETRIC = Generator.of(
            "geometric",
            HARD,
            "Known values that fall geometrically, to between 1e-4 and 1e-15: catches methods that form A'A",
            draw -> planted(draw, k -> Draw.grading(k, draw.severity(4, 15))));

    static final List<Generator<SingularValues>> ALL = List.of(
            GAUSSIAN.sizes(1, 16).costing(2),
            COMPLEX.sizes(1, 8).costing(2),
            MILD.sizes(1, 8).costing(2),
            small("one-line", ORDINARY, "A single row or column", SvdGenerators::line),
            small(
                    "low-rank",
                    ORDINARY,
                    "A product of thin integer matrices, whose rank is exact",
                    SvdGenerators::lowRank),
            small(
                    "zero-columns",
                    ORDINARY,
                    "Zero columns, on which a reduction must carry on",
                    SvdGenerators::zeroColumns),
            GEOMETRIC,
            small(
                    "one-large",
                    HARD,
                    "One value is 1, and the others are equal and small",
                    draw -> planted(draw, k -> Vectors.of(k, i -> i == 0 ? 1 : smallValue(draw)))),
            small(
                    "one-small",
                    HARD,
                    "One value is small, and the others are 1",
                    draw -> planted(draw, k -> Vectors.of(k, i -> i == k - 1 ? smallValue(draw) : 1))),
            small(
                    "clustered",
                    HARD,
                    "Values near 1 that agree to between 4 and 15 digits",
                    draw -> planted(draw, k -> Vectors.of(k, i -> 1 - i * smallValue(draw)))),
            small(
                    "row-graded",
                    HARD,
                    "The rows of a well-conditioned matrix, scaled down to 1e-22",
                    draw -> of(graded(draw)).tagged("row-graded", "full-rank")),
            small(
                    "column-graded",
                    HARD,
                    "The same with columns",
                    draw -> of(graded(draw).adjoint()).tagged("full-rank")),
            small(
                    "scaled",
                    HARD,
                    "Entries near 2^-100 or 2^100: catches absolute thresholds",
                    draw -> scaled(draw, 27, 100)),
            small(
                    "near-overflow",
                    EXTREME,
                    "Entries near 2^-1000 or 2^1000",
                    draw -> scaled(draw, 600, 1000).tagged("extreme-scale")));

    static final List<Benchmark<SingularValues>> BENCHMARKS = Stream.of(
                    GAUSSIAN.benchmarks(5, 10, 20, 30, 50, 75, 100, 150, 200),
                    COMPLEX.benchmarks(5, 10, 20, 30, 50, 75, 100),
                    MILD.benchmarks(5, 10, 20, 30, 50, 75, 100, 150),
                    GEOMETRIC.benchmarks(5, 10, 20, 30, 50, 75, 100, 150),
                    List.of(
                            large(400, 400).in("speed"),
                            large(1000, 1000).in("scale"),
                            large(20_000, 100).in("scale")))
            .flatMap(List::stream)
            .toList();

    private SvdGenerators() {}

    private static Generator<SingularValues> small(
            String name, Level level, String description, Function<Draw, Case<SingularValues>> builder) {
        return Generator.of(name, level, description, builder).sizes(1, 8).costing(2);
    }

    private static Benchmark<SingularValues> large(int rows, int cols) {
        return Benchmark.of(
                "gaussian-" + rows + "x" + cols, () -> of(new Draw(Recipe.of(cols, 1)).gaussian(rows, cols)));
    }

    private static Case<SingularValues> of(Matrix a) {
        return Case.of(SingularValues.KIND, new SingularValues(a));
    }

    /** The shorter side. */
    private static int side(Draw draw) {
        return draw.coin() ? draw.size() : draw.integer((draw.size() + 1) / 2, draw.size());
    }

    private static double smallValue(Draw draw) {
        return Draw.powerOfTen(-draw.severity(4, 15));
    }

    private static Matrix gaussian(Draw draw, boolean complex) {
        return draw.eitherWay(draw.gaussian(draw.size(), side(draw), complex));
    }

    private static Case<SingularValues> planted(Draw draw, IntFunction<double[]> values) {
        double[] s = values.apply(side(draw));
        double last = s[s.length - 1];
        return of(draw.eitherWay(SingularModels.withValues(draw, draw.size(), s.length, s, draw.sometimes())))
                .expecting(new SvdExpected(s))
                .taggedIf(last > 1e-13 * s[0], "full-rank")
                .taggedIf(last > 0.11 * s[0], "well-conditioned")
                .taggedIf(
                        last > 1e-13 * s[0] && IntStream.range(1, s.length).allMatch(i -> s[i] < 0.85 * s[i - 1]),
                        "separated");
    }

    private static Case<SingularValues> line(Draw draw) {
        Matrix a = draw.gaussian(draw.size(), 1, draw.sometimes());
        draw.assume(a.maxAbs() > 0);
        return of(draw.eitherWay(a))
                .expecting(new SvdExpected(Norms.ofColumns(a)))
                .tagged("full-rank", "well-conditioned", "separated");
    }

    private static Case<SingularValues> lowRank(Draw draw) {
        int k = side(draw);
        int rank = draw.integer(0, k - 1);
        return of(draw.eitherWay(product(draw.integers(draw.size(), rank, 3), draw.integers(rank, k, 3))))
                .tagged("rank-deficient");
    }

    private static Case<SingularValues> zeroColumns(Draw draw) {
        int k = side(draw);
        int certain = draw.integer(0, k - 1);
        double[] kept = Vectors.of(k, j -> j == certain || draw.sometimes() ? 0 : 1);
        return of(draw.gaussian(draw.size(), k, draw.sometimes()).scaleColumns(kept))
                .tagged("rank-deficient");
    }

    private static Matrix graded(Draw draw) {
        int n = draw.size();
        double[] factors = Vectors.select(Draw.grading(n, draw.severity(6, 22)), draw.permutation(n));
        return draw.conditioned(n, 5, false).scaleRows(factors);
    }

    private static Case<SingularValues> scaled(Draw draw, int mild, int harsh) {
        int exponent = draw.sign() * draw.severity(mild, harsh);
        Case<SingularValues> plain = planted(draw, k -> Draw.grading(k, 0.9));
        double[] s = plain.expected(SvdExpected.class).orElseThrow().s();
        return plain.withProblem(new SingularValues(plain.problem().a().scalb(exponent)))
                .expecting(new SvdExpected(Vectors.times(s, Math.scalb(1.0, exponent))));
    }
}
