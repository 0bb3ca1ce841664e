package org.pencilmark.datasets.invariant;

import static java.util.Objects.requireNonNull;
import static org.pencilmark.linalg.Blas.product;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.invariant.InvariantPairPath;
import org.pencilmark.datasets.Benchmark;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Generator;
import org.pencilmark.datasets.Level;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.invariant.Pair;
import org.pencilmark.linalg.invariant.ScaledCompanion;
import org.pencilmark.linalg.invariant.Tracking;

/** The generated problems of {@code invariant-pair-path}. What is expected of them comes from whole spectra. */
final class PathGenerators {
    private static final Generator<InvariantPairPath> HOMOTOPY = small(
            "homotopy",
            Level.ORDINARY,
            "The rightmost eigenvalues along a line between two Gaussian quadratics.",
            draw -> homotopy(draw, false));

    private static final Generator<InvariantPairPath> LIMITED = small(
                    "rank-limit",
                    Level.ORDINARY,
                    "A homotopy with a collision that makes members leave.",
                    draw -> homotopy(draw, true))
            .sizes(2, 4);

    static final List<Generator<InvariantPairPath>> ALL = List.of(
            HOMOTOPY,
            LIMITED,
            small(
                            "bubble",
                            Level.HARD,
                            "A member and an outsider would cross, but turn complex for a short stretch.",
                            draw -> nearMiss(draw, -1))
                    .sizes(2, 4),
            small(
                            "veering",
                            Level.HARD,
                            "A member and an outsider would cross, but veer apart sharply.",
                            draw -> nearMiss(draw, 1))
                    .sizes(2, 4),
            small(
                            "pipe",
                            Level.HARD,
                            "A pipe that conveys fluid; pairs turn real inside the group.",
                            draw -> pipe(draw.size()))
                    .sizes(4, 6),
            small("wave", Level.HARD, "A travelling front on a coarse grid; A(0) = 0.", draw -> wave(draw.size()))
                    .sizes(12, 16),
            small(
                    "near-overflow",
                    Level.EXTREME,
                    "A homotopy scaled by up to 1e±290, along a long and falling path.",
                    PathGenerators::scaled));

    static final List<Benchmark<InvariantPairPath>> BENCHMARKS = Stream.of(
                    HOMOTOPY.benchmarks(2, 3, 4, 6, 8, 10, 12, 16, 20, 24, 32, 40),
                    LIMITED.benchmarks(3, 4, 6, 8, 12, 16, 20),
                    Benchmark.series("pipe", PathGenerators::pipe, 5, 10, 15, 20, 30, 40),
                    Benchmark.series("wave", PathGenerators::wave, 20, 30, 40),
                    Benchmark.series("wave", Wave::refined, 200, 400),
                    Benchmark.in("scale", Benchmark.series("wave", Wave::refined, 250, 500, 1000, 2000)))
            .flatMap(List::stream)
            .toList();

    private PathGenerators() {}

    private static Generator<InvariantPairPath> small(
            String name, Level level, String description, Function<Draw, Case<InvariantPairPath>> builder) {
        return Generator.of(name, level, description, builder).sizes(1, 4).costing(25);
    }

    private static Case<InvariantPairPath> pipe(int m) {
        return tracked(Pipe.of(m, 0, 4, 8, 10));
    }

    private static Case<InvariantPairPath> wave(int m) {
        return tracked(Wave.of(m, 0, 0.3, 0.7)).tagged("singular-leading");
    }

    private static Case<InvariantPairPath> homotopy(Draw draw, boolean limited) {
        int m = draw.size();
        double spread = 1 / (4 * Math.sqrt(m));
        List<Matrix> a = line(
                Matrices.identity(m).plus(draw.gaussian(m, m).times(spread)),
                Matrices.identity(m).plus(draw.gaussian(m, m).times(spread)));
        List<Matrix> b = line(draw.gaussian(m, m), draw.gaussian(m, m));
        List<Matrix> c = line(draw.gaussian(m, m), draw.gaussian(m, m));
        draw.assume(Norms.two(a.get(0).minus(Matrices.identity(m))) < 0.7
                && Norms.two(a.get(0).plus(a.get(1)).minus(Matrices.identity(m))) < 0.7);
        ScaledCompanion start = ScaledCompanion.of(List.of(c.get(0), b.get(0), a.get(0)));
        List<Complex> fromRight = start.eigenvalues().stream()
                .sorted(Comparator.comparingDouble(z -> -z.re()))
                .toList();
        int k = Math.min(2 * m - 1, m < 6 ? draw.integer(limited ? 2 : 1, 3) : draw.integer(4, 5));
        draw.assume(fromRight.get(k - 1).re() - fromRight.get(k).re() > 0.05);
        Pair pair = start.matching(ComplexVector.of(fromRight.subList(0, k)));
        InvariantPairPath problem =
                new InvariantPairPath(a, b, c, new double[] {0, 0.3, 0.6, 1}, pair.x(), roughly(pair.lambda()));
        Case<InvariantPairPath> built = wellPosed(draw, problem.withMaxRank(limited ? k : null));
        draw.assume(!limited || built.tags().contains("collision"));
        return built;
    }

    /** Two modes with the eigenvalues -s and s, and a coupling that is skew (-1) or symmetric (1). */
    private static Case<InvariantPairPath> nearMiss(Draw draw, int symmetry) {
        int m = draw.size();
        double coupling = Draw.powerOfTen(-draw.severity(2, 4));
        Matrix q = draw.unitary(m, false);
        UnaryOperator<Matrix> hide = inner -> product(q, inner, q.transpose());
        Matrix a = Matrices.identity(m).times(0.05);
        Matrix constant = hide.apply(Matrix.of(
                m, m, (i, j) -> i + j == 1 ? coupling * (i == 0 ? 1 : symmetry) : i == j && i > 1 ? 0.5 + 0.7 * i : 0));
        Matrix slope = hide.apply(Matrices.diagonal(Vectors.of(m, i -> i == 0 ? 1 : i == 1 ? -1 : 0)));
        double[] s = {-1, -draw.uniform(0.2, 0.6), draw.uniform(0.2, 0.6), 1};
        Pair pair = ScaledCompanion.of(List.of(constant.minus(slope), Matrices.identity(m), a))
                .matching(ComplexVector.real(1));
        return wellPosed(
                draw,
                new InvariantPairPath(
                        List.of(a),
                        List.of(Matrices.identity(m)),
                        List.of(constant, slope),
                        s,
                        pair.x(),
                        roughly(pair.lambda())));
    }

    private static Case<InvariantPairPath> scaled(Draw draw) {
        InvariantPairPath problem = homotopy(draw, false).problem();
        double factor = draw.scale(100, 290);
        UnaryOperator<List<Matrix>> stretch =
                line -> List.of(line.get(0).times(factor), line.get(1).times(factor / -1024));
        return wellPosed(
                        draw,
                        new InvariantPairPath(
                                stretch.apply(problem.a()),
                                stretch.apply(problem.b()),
                                stretch.apply(problem.c()),
                                Vectors.map(problem.s(), s -> 0 - 1024 * s),
                                problem.x0(),
                                problem.lambda0()))
                .tagged("badly-scaled");
    }

    private static List<Matrix> line(Matrix from, Matrix to) {
        return List.of(from, to.minus(from));
    }

    /** A start that a solver has to correct. */
    private static Matrix roughly(Matrix lambda) {
        return lambda.times(1 + 1e-7);
    }

    /** Rejects exact crossings with outsiders, and stations or collisions that nearly coincide. */
    private static Case<InvariantPairPath> wellPosed(Draw draw, InvariantPairPath problem) {
        Case<InvariantPairPath> built = Case.of(InvariantPairPath.KIND, problem);
        try {
            built = tracked(problem);
        } catch (BreakdownException undefined) {
            draw.assume(false);
        }
        double[] collisions =
                requireNonNull(built.expected(PathExpected.class).orElseThrow().collisions());
        double[] events = DoubleStream.of(Vectors.concat(problem.s(), collisions))
                .sorted()
                .toArray();
        draw.assume(IntStream.range(1, events.length)
                .allMatch(i -> events[i] - events[i - 1] > 1e-4 * Math.abs(problem.span())));
        return built;
    }

    private static Case<InvariantPairPath> tracked(InvariantPairPath problem) {
        Tracking tracking = Tracking.of(problem);
        return Case.of(InvariantPairPath.KIND, problem)
                .tagged(tracking.collisions().length > 0 ? "collision" : "no-collision")
                .expecting(PathExpected.of(tracking));
    }
}
