package org.pencilmark.datasets.complementarity;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Status;
import org.pencilmark.api.complementarity.Factor;
import org.pencilmark.api.complementarity.Ncp;
import org.pencilmark.datasets.Benchmark;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Generator;
import org.pencilmark.datasets.Level;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.Vectors;

/** The generators and the benchmark set of {@code ncp}. A planted solution is exact up to the rounding of q. */
final class NcpGenerators {
    private static final int SMALL = 8;

    private static final Generator<Ncp> MONOTONE = Generator.of(
            "monotone",
            Level.ORDINARY,
            "A definite M plus an increasing function of each x_i",
            draw -> monotone(draw, false));
    private static final Generator<Ncp> LINEAR =
            Generator.of("linear", Level.ORDINARY, "A definite LCP, as an NCP without terms", NcpGenerators::linear);
    private static final Generator<Ncp> ARCTAN = Generator.of(
            "arctan", Level.ORDINARY, "The arctangent family, with q of both signs", draw -> arctan(draw, 500));
    private static final Generator<Ncp> ARCTAN_NEGATIVE = Generator.of(
            "arctan-negative", Level.ORDINARY, "The arctangent family, with q negative", draw -> arctan(draw, 0));

    static final List<Generator<Ncp>> ALL = Stream.of(
                    MONOTONE,
                    LINEAR,
                    ARCTAN,
                    ARCTAN_NEGATIVE,
                    Generator.of(
                            "degenerate",
                            Level.HARD,
                            "Monotone, with x_i = F_i = 0 at some indices",
                            draw -> monotone(draw, true)),
                    Generator.of(
                                    "products",
                                    Level.HARD,
                                    "Products with sines and cosines; not monotone",
                                    NcpGenerators::products)
                            .costing(3),
                    Generator.of(
                                    "infeasible",
                                    Level.HARD,
                                    "The entries of F have a negative sum, and M e = 0",
                                    NcpGenerators::infeasible)
                            .costing(25),
                    Generator.of(
                                    "scaled",
                                    Level.HARD,
                                    "Monotone, with F scaled by up to 2^40 and x by up to 2^20",
                                    draw -> scaled(draw, draw.severity(10, 40)))
                            .costing(3),
                    Generator.of(
                                    "near-overflow",
                                    Level.EXTREME,
                                    "Monotone, with F scaled by up to 2^900",
                                    draw -> scaled(draw, draw.severity(100, 900)))
                            .costing(3))
            .map(generator -> generator.sizes(1, SMALL))
            .toList();

    static final List<Benchmark<Ncp>> BENCHMARKS = Stream.of(MONOTONE, LINEAR, ARCTAN, ARCTAN_NEGATIVE)
            .flatMap(generator -> generator.benchmarks(5, 10, 20, 35, 50, 100, 150, 200).stream())
            .toList();

    private NcpGenerators() {}

    /** A small A is often nearly singular, and the solution then huge or missing. */
    private static Case<Ncp> arctan(Draw draw, double largestQ) {
        Matrix a = NcpProblems.uniformMatrix(draw);
        draw.assume(a.rows() > SMALL || Svd.smallest(a) >= 1);
        return NcpProblems.arctan(draw, a, largestQ);
    }

    private static Ncp definite(Draw draw) {
        return new Ncp(new double[draw.size()]).withLinearPart(MatrixClass.DEFINITE.draw(draw, draw.size()));
    }

    private static Case<Ncp> linear(Draw draw) {
        return withOnlySolution(definite(draw), Planted.draw(draw, draw.size(), false));
    }

    private static Case<Ncp> monotone(Draw draw, boolean degenerate) {
        int n = draw.size();
        List<List<Factor>> terms = IntStream.range(0, n)
                .mapToObj(j -> List.of(increasing(draw, j)))
                .toList();
        Ncp problem = definite(draw)
                .withArguments(Matrices.sparseIdentity(n).times(0.5), Vectors.filled(n, 1))
                .withTerms(Matrices.sparseIdentity(n).scaleRows(Vectors.of(n, i -> draw.integer(1, 3))), terms);
        return withOnlySolution(problem, Planted.draw(draw, n, degenerate)).taggedIf(degenerate, "degenerate");
    }

    private static Factor increasing(Draw draw, int j) {
        return draw.oneOf(List.of(
                Factor.power(j, 3),
                Factor.power(j, 0.5),
                Factor.of(Factor.Name.EXP, j),
                Factor.of(Factor.Name.LOG, j),
                Factor.of(Factor.Name.ATAN, j)));
    }

    private static Case<Ncp> products(Draw draw) {
        int n = draw.size();
        List<List<Factor>> terms = IntStream.range(0, n)
                .mapToObj(j -> List.of(
                        Factor.power(j, 1),
                        Factor.of(draw.coin() ? Factor.Name.SIN : Factor.Name.COS, draw.integer(0, n - 1))))
                .toList();
        return solvedBy(definite(draw).withTerms(draw.integers(n, n, 2), terms), Planted.draw(draw, n, false));
    }

    private static Case<Ncp> infeasible(Draw draw) {
        int n = draw.size();
        Ncp problem = new Ncp(Vectors.of(n, i -> -draw.integer(1, 5)))
                .withLinearPart(Matrix.of(n, n, (i, j) -> i == j ? n - 1 : -1));
        return Case.of(Ncp.KIND, problem).tagged("monotone", "infeasible").expecting(Status.NO_SOLUTION);
    }

    private static Case<Ncp> scaled(Draw draw, int exponent) {
        Case<Ncp> original = monotone(draw, false);
        Matrix identity = Matrices.sparseIdentity(draw.size());
        double unit = Math.scalb(1.0, draw.sign() * draw.severity(0, 20));
        Ncp problem = NcpProblems.transformed(
                original.problem(), identity.scalb(draw.sign() * exponent), identity.times(1 / unit));
        double[] x = original.expected(NcpExpected.class).orElseThrow().all().get(0);
        return original.withProblem(problem.withStart(Vectors.filled(x.length, unit)))
                .tagged("badly-scaled")
                .expecting(NcpExpected.only(Vectors.times(x, unit)));
    }

    private static Case<Ncp> withOnlySolution(Ncp stronglyMonotone, Planted planted) {
        return solvedBy(stronglyMonotone, planted).tagged("monotone").expecting(NcpExpected.only(planted.x()));
    }

    private static Case<Ncp> solvedBy(Ncp withoutConstant, Planted planted) {
        double[] q = Vectors.minus(planted.w(), withoutConstant.value(planted.x()));
        return Case.of(Ncp.KIND, withoutConstant.withConstant(q)).expecting(Status.SOLVED);
    }
}
