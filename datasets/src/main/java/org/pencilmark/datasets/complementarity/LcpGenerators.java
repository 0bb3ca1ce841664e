package org.pencilmark.datasets.complementarity;

import static org.pencilmark.datasets.Level.EXTREME;
import static org.pencilmark.datasets.Level.HARD;
import static org.pencilmark.datasets.Level.ORDINARY;
import static org.pencilmark.linalg.Blas.adjointProduct;
import static org.pencilmark.linalg.Blas.product;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Status;
import org.pencilmark.api.complementarity.Lcp;
import org.pencilmark.datasets.Benchmark;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Generator;
import org.pencilmark.linalg.Vectors;

/** The generators and the benchmark set of {@code lcp}. Data are integers or scaled by powers of two, so known answers are exact. */
final class LcpGenerators {
    static final List<Generator<Lcp>> ALL = Stream.concat(
                    Arrays.stream(MatrixClass.values()).map(LcpGenerators::constructed),
                    Stream.of(
                            Generator.of(
                                            "murty",
                                            ORDINARY,
                                            "Murty's triangular problem, which needs 2^n pivots",
                                            draw -> LcpProblems.murty(draw.size()))
                                    .sizes(1, 10)
                                    .costing(5),
                            Generator.of(
                                            "fathi",
                                            ORDINARY,
                                            "Fathi's positive definite problem, which needs 2^n pivots",
                                            draw -> LcpProblems.fathi(draw.size()))
                                    .sizes(1, 10)
                                    .costing(5),
                            Generator.of(
                                    "infeasible",
                                    ORDINARY,
                                    "A semidefinite M with a planted Farkas certificate",
                                    LcpGenerators::infeasible),
                            Generator.of(
                                            "masonry",
                                            ORDINARY,
                                            "The finite element model of a brick wall, whose M is singular",
                                            LcpGenerators::masonry)
                                    .sizes(1, 4)
                                    .costing(12),
                            Generator.of(
                                    "degenerate",
                                    HARD,
                                    "Any class of M, with x_i = w_i = 0 at some indices",
                                    draw -> anyClass(draw, true)),
                            Generator.of(
                                    "scaled",
                                    HARD,
                                    "D M D and D q with D up to 2^13, then M and q scaled apart by up to 2^40",
                                    draw -> scaled(anyClass(draw, draw.coin()), draw, 13, draw.severity(10, 40))),
                            Generator.of(
                                    "scaled-infeasible",
                                    HARD,
                                    "An infeasible problem, scaled in the same way",
                                    draw -> scaled(infeasible(draw), draw, 13, draw.severity(10, 40))),
                            Generator.of(
                                    "near-overflow",
                                    EXTREME,
                                    "M and q each scaled by up to 2^450",
                                    draw -> scaled(anyClass(draw, false), draw, 0, draw.severity(100, 450)))))
            .toList();

    static final List<Benchmark<Lcp>> BENCHMARKS = Stream.of(
                    speed(MatrixClass.SYMMETRIC_DEFINITE),
                    speed(MatrixClass.DEFINITE),
                    List.of(Benchmark.of("obstacle-100489", () -> LcpProblems.obstacle(317))
                            .in("scale")),
                    List.of(wall(4, 1), wall(4, 2), wall(6, 3)),
                    constructed(MatrixClass.SYMMETRIC_DEFINITE).benchmarks(12, 25, 50, 100, 200),
                    constructed(MatrixClass.DEFINITE).benchmarks(12, 25, 50, 100, 200),
                    constructed(MatrixClass.M_MATRIX).benchmarks(10, 50, 100, 200),
                    constructed(MatrixClass.SYMMETRIC_SEMIDEFINITE).benchmarks(10, 25, 50),
                    constructed(MatrixClass.SEMIDEFINITE).benchmarks(10, 25, 50),
                    Benchmark.series("murty", LcpProblems::murty, 6, 10),
                    Benchmark.series("fathi", LcpProblems::fathi, 8, 32),
                    IntStream.of(6, 10, 14)
                            .mapToObj(side -> Benchmark.of("obstacle-" + side * side, () -> LcpProblems.obstacle(side)))
                            .toList())
            .flatMap(List::stream)
            .toList();

    private LcpGenerators() {}

    private static Generator<Lcp> constructed(MatrixClass type) {
        return Generator.of(
                        type.id(),
                        ORDINARY,
                        "M is " + type.formula() + "; q comes from a planted solution",
                        draw -> planted(draw, type, false))
                .costing(2);
    }

    private static Case<Lcp> masonry(Draw draw) {
        return standing(new Wall(draw.size(), draw.integer(1, 2), 1, draw.integer(50, 400), 0.01 * draw.integer(0, 3)));
    }

    private static Case<Lcp> standing(Wall wall) {
        return wall.toCase().expecting(Status.SOLVED);
    }

    private static Benchmark<Lcp> wall(int courses, int bricks) {
        return Benchmark.of(
                "masonry-" + courses + "x" + bricks, () -> standing(new Wall(courses, bricks, 1, 200, 0.02)));
    }

    private static List<Benchmark<Lcp>> speed(MatrixClass type) {
        return Benchmark.in("speed", constructed(type).benchmarks(50, 100, 200, 500, 1000));
    }

    private static Case<Lcp> anyClass(Draw draw, boolean degenerate) {
        return planted(draw, draw.oneOf(List.of(MatrixClass.values())), degenerate);
    }

    private static Case<Lcp> planted(Draw draw, MatrixClass type, boolean degenerate) {
        int n = draw.size();
        Matrix m = type.draw(draw, n);
        Planted planted = Planted.draw(draw, n, degenerate);
        double[] x = planted.x();
        Case<Lcp> built = Case.of(Lcp.KIND, new Lcp(m, Vectors.minus(planted.w(), m.times(x))))
                .tagged(type.tags())
                .taggedIf(degenerate, "degenerate");
        return type.hasUniqueSolution() ? built.expecting(LcpExpected.only(x)) : built.expecting(Status.SOLVED);
    }

    /** With P y = 0, M = P' N P has M' y = 0; and q is shifted until q'y = -1. */
    private static Case<Lcp> infeasible(Draw draw) {
        int n = draw.size();
        double[] y = Vectors.of(n, i -> i == 0 ? 1 : draw.integer(0, 2));
        Matrix p = Matrix.of(n, n, (i, j) -> (i == j ? 1 : 0) - (j == 0 ? y[i] : 0));
        Matrix g = draw.integers(n, n, 3);
        Matrix inner = draw.coin() ? adjointProduct(g, g) : adjointProduct(g, g).plus(MatrixClass.SKEW.draw(draw, n));
        double[] q = Vectors.of(n, i -> draw.integer(-5, 5));
        q[0] -= Vectors.dot(q, y) + 1;
        return Case.of(Lcp.KIND, new Lcp(product(p.transpose(), inner, p), q))
                .tagged("positive-semidefinite", "infeasible")
                .expecting(Status.NO_SOLUTION);
    }

    /** (2^a D M D, 2^b D q), whose solutions are 2^(b - a) D^-1 x. Every tag survives this. */
    private static Case<Lcp> scaled(Case<Lcp> original, Draw draw, int spread, int bound) {
        Lcp problem = original.problem();
        double[] d = draw.powersOfTwo(problem.size(), draw.severity(0, spread));
        int a = draw.sign() * bound;
        int b = draw.integer(-bound, bound);
        Case<Lcp> image = original.withProblem(new Lcp(
                        problem.m().scaleRows(d).scaleColumns(d).scalb(a),
                        Vectors.times(Vectors.times(problem.q(), d), Math.scalb(1.0, b))))
                .tagged("badly-scaled")
                .expecting(original.status().orElseThrow());
        return original.expected(LcpExpected.class)
                .map(LcpExpected::x)
                .map(x -> image.expecting(
                        LcpExpected.only(Vectors.times(Vectors.dividedBy(x, d), Math.scalb(1.0, b - a)))))
                .orElse(image);
    }
}
