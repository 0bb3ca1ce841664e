package org.pencilmark.datasets.cone;

import java.util.List;
import java.util.stream.Stream;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Status;
import org.pencilmark.api.cone.ParetoBiEigen;
import org.pencilmark.datasets.Benchmark;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Generator;
import org.pencilmark.datasets.Level;
import org.pencilmark.linalg.Definiteness;
import org.pencilmark.linalg.Vectors;

/** The generators and the benchmark set of {@code pareto-bi-eigen}. The size is the sum of the orders of the blocks. */
final class BiGenerators {
    private static final Generator<ParetoBiEigen> PLANTED = Generator.of(
            "planted", Level.ORDINARY, "Gaussian blocks with a chosen solution", draw -> planted(draw, false));

    private static final Generator<ParetoBiEigen> UNIFORM =
            Generator.of("uniform", Level.ORDINARY, "Entries uniform on [-1, 1]", draw -> split(draw, uniform(draw)));

    private static final Generator<ParetoBiEigen> SYMMETRIC = Generator.of(
            "symmetric",
            Level.ORDINARY,
            "A symmetric [A B; C D], as in canonical correlation",
            draw -> split(draw, Definiteness.hermitianPart(uniform(draw))));

    static final List<Generator<ParetoBiEigen>> ALL = Stream.of(
                    PLANTED,
                    UNIFORM,
                    SYMMETRIC,
                    Generator.of(
                            "degenerate",
                            Level.HARD,
                            "A chosen solution at which an entry and its slack are both 0",
                            (Draw draw) -> planted(draw, true)),
                    Generator.of(
                            "scaled",
                            Level.HARD,
                            "Each block row scaled by up to 2^30",
                            (Draw draw) -> scaled(draw, draw.severity(10, 30))),
                    Generator.of(
                            "near-overflow",
                            Level.EXTREME,
                            "Each block row scaled by up to 2^950",
                            (Draw draw) -> scaled(draw, draw.severity(300, 950))))
            .map(generator -> generator.sizes(4, 12))
            .toList();

    static final List<Benchmark<ParetoBiEigen>> BENCHMARKS = Stream.of(PLANTED, UNIFORM, SYMMETRIC)
            .flatMap(generator -> generator.benchmarks(4, 5, 6, 8, 10, 12, 16, 20, 25, 30).stream())
            .toList();

    private BiGenerators() {}

    private static Matrix uniform(Draw draw) {
        return draw.uniform(draw.size(), draw.size(), -1, 1);
    }

    private static Case<ParetoBiEigen> split(Draw draw, Matrix whole) {
        return solvable(ParetoBiEigen.split(whole, draw.integer(1, draw.size() - 1)));
    }

    private static Case<ParetoBiEigen> solvable(ParetoBiEigen problem) {
        return Case.of(ParetoBiEigen.KIND, problem).expecting(Status.SOLVED);
    }

    private static Case<ParetoBiEigen> planted(Draw draw, boolean degenerate) {
        int size = draw.size();
        int n = draw.integer(2, size - 2);
        KnownPencils.Pair first = KnownPencils.Pair.of(draw, n, degenerate);
        KnownPencils.Pair second = KnownPencils.Pair.of(draw, size - n, degenerate);
        BiExpected known = new BiExpected(
                draw.gaussian(),
                draw.gaussian(),
                Vectors.withUnitLength(first.x()),
                Vectors.withUnitLength(second.x()));
        double[] z = Vectors.concat(known.x(), known.y());
        double[] image = Vectors.concat(
                Vectors.minus(Vectors.times(known.x(), known.lambda()), first.w()),
                Vectors.minus(Vectors.times(known.y(), known.mu()), second.w()));
        Matrix e = draw.gaussian(size, size);
        double[] shortfall = Vectors.minus(image, e.times(z));
        return solvable(ParetoBiEigen.split(Matrix.of(size, size, (i, j) -> e.get(i, j) + shortfall[i] * z[j] / 2), n))
                .taggedIf(degenerate, "degenerate")
                .expecting(known);
    }

    private static Case<ParetoBiEigen> scaled(Draw draw, int exponent) {
        ParetoBiEigen p = split(draw, uniform(draw)).problem();
        int top = draw.sign() * exponent;
        int bottom = draw.sign() * exponent;
        return solvable(new ParetoBiEigen(
                        p.a().scalb(top), p.b().scalb(top), p.c().scalb(bottom), p.d().scalb(bottom), p.tolerance()))
                .tagged("badly-scaled");
    }
}
