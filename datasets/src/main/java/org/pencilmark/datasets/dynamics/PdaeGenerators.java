package org.pencilmark.datasets.dynamics;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.dynamics.Expression;
import org.pencilmark.api.dynamics.Pdae;
import org.pencilmark.datasets.Benchmark;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Generator;
import org.pencilmark.datasets.Level;
import org.pencilmark.linalg.Triangular;
import org.pencilmark.linalg.Vectors;

/** The generators and benchmarks of {@code pdae}. Each builds its equations around a known smooth solution. */
final class PdaeGenerators {
    private static final int COST = 13;
    private static final Expression ONE = Formulas.number(1);

    private static final Generator<Pdae> CANONICAL = generator(
            "canonical",
            Level.ORDINARY,
            "A = diag(I, 0, I) and B = diag(J, I, 0), with any C",
            draw -> planted(draw, canonical(draw), Domain.UNIT, 1).tagged("rank-degree"));
    private static final Generator<Pdae> HIDDEN = generator(
            "hidden",
            Level.ORDINARY,
            "a canonical form between variable transformations",
            draw -> planted(draw, hidden(draw), Domain.UNIT, 1).tagged("rank-degree"));
    private static final Generator<Pdae> JORDAN = generator(
                    "jordan",
                    Level.HARD,
                    "one characteristic speed in a Jordan block",
                    draw -> planted(draw, jordan(draw), Domain.UNIT, 1).tagged("rank-degree", "weakly-hyperbolic"))
            .sizes(2, 3);
    private static final Generator<Pdae> SHIFTED = generator(
            "shifted",
            Level.HARD,
            "a domain away from the origin, with nx and nt apart",
            draw -> planted(
                            draw,
                            canonical(draw),
                            new Domain(draw.integer(-20, 20), 1.5, draw.integer(1, 20), 16, 10),
                            1)
                    .tagged("rank-degree"));

    static final List<Generator<Pdae>> ALL = List.of(
            CANONICAL,
            HIDDEN,
            JORDAN,
            SHIFTED,
            generator(
                            "nilpotent",
                            Level.HARD,
                            "a strictly triangular block of A where the canonical form has zero",
                            PdaeGenerators::nilpotent)
                    .sizes(2, 3),
            generator(
                    "uneven-rows",
                    Level.HARD,
                    "equations up to 2^80 apart in size",
                    draw -> planted(
                                    draw,
                                    hidden(draw)
                                            .times(Formulas.constants(Matrices.diagonal(
                                                    draw.powersOfTwo(draw.size(), draw.severity(5, 40))))),
                                    Domain.UNIT,
                                    1)
                            .tagged("rank-degree", "badly-scaled")),
            generator(
                    "amplitude",
                    Level.EXTREME,
                    "a solution of size up to 1e200 or down to 1e-200",
                    draw -> planted(draw, canonical(draw), Domain.UNIT, draw.scale(50, 200))
                            .tagged("rank-degree", "badly-scaled")));

    static final List<Benchmark<Pdae>> BENCHMARKS = Stream.of(
                    CANONICAL.benchmarks(1, 2, 3, 4, 6, 8, 10, 12, 16, 20, 24, 32),
                    HIDDEN.benchmarks(1, 2, 3, 4, 5, 6),
                    JORDAN.benchmarks(2, 3, 4),
                    SHIFTED.benchmarks(1, 2, 3, 4, 6, 8, 10, 12, 16, 24))
            .flatMap(List::stream)
            .toList();

    /** A rectangle of height 1, and its coarsest grid. */
    private record Domain(double left, double width, double bottom, int nx, int nt) {
        static final Domain UNIT = new Domain(0, 1, 0, 12, 12);
    }

    private record Coefficients(List<List<Expression>> a, List<List<Expression>> b, List<List<Expression>> c) {
        /** The equations multiplied from the left. */
        Coefficients times(List<List<Expression>> p) {
            return new Coefficients(
                    Formulas.matrixProduct(p, a), Formulas.matrixProduct(p, b), Formulas.matrixProduct(p, c));
        }
    }

    /** One entry of the solution, with its two derivatives. */
    private record Unknown(Expression value, Expression inX, Expression inT) {
        static Unknown wave(Draw draw, double amplitude) {
            double p = draw.uniform(1, 2);
            double q = draw.sign() * draw.uniform(1, 2);
            Expression phase = Formulas.of("%s*x + %s*t + %s", p, q, draw.uniform(0, 6));
            return new Unknown(
                    Formulas.of("%s*sin(%s)", amplitude, phase),
                    Formulas.of("%s*%s*cos(%s)", amplitude, p, phase),
                    Formulas.of("%s*%s*cos(%s)", amplitude, q, phase));
        }
    }

    private PdaeGenerators() {}

    private static Generator<Pdae> generator(
            String name, Level level, String description, Function<Draw, Case<Pdae>> builder) {
        return Generator.of(name, level, description, builder).sizes(1, 4).costing(COST);
    }

    /** Each equation is a wave, or an ordinary differential equation in x or in t. The first is a wave. */
    private static Coefficients canonical(Draw draw) {
        int n = draw.size();
        int[] role =
                IntStream.range(0, n).map(i -> i == 0 ? 0 : draw.integer(0, 2)).toArray();
        return new Coefficients(
                Formulas.table(n, n, (i, j) -> i.equals(j) && role[i] != 1 ? ONE : Expression.ZERO),
                Formulas.table(
                        n,
                        n,
                        (i, j) -> !i.equals(j) || role[i] == 2 ? Expression.ZERO : role[i] == 1 ? ONE : speed(draw)),
                Formulas.constants(lowerOrder(draw)));
    }

    private static Coefficients hidden(Draw draw) {
        Coefficients plain = canonical(draw);
        List<List<Expression>> q = mixer(draw);
        return new Coefficients(Formulas.matrixProduct(plain.a, q), Formulas.matrixProduct(plain.b, q), plain.c)
                .times(mixer(draw));
    }

    /** C is triangular, since a loop round a Jordan block would make the problem ill posed. */
    private static Coefficients jordan(Draw draw) {
        int n = draw.size();
        Expression speed = speed(draw);
        return new Coefficients(
                Formulas.constants(Matrices.identity(n)),
                Formulas.table(
                        n, n, (i, j) -> i.equals(j) ? speed : i + 1 == j ? Formulas.number(0.25) : Expression.ZERO),
                Formulas.constants(Triangular.upperPart(lowerOrder(draw))));
    }

    /**
     * The first equation differentiates the second unknown in t, and with it any error that sets in beside the bottom
     * edge, which would cost a sound scheme one order. So that unknown is bilinear, and every scheme gets it exactly.
     */
    private static Case<Pdae> nilpotent(Draw draw) {
        int n = draw.size();
        Coefficients k = new Coefficients(
                Formulas.constants(Matrix.of(n, n, (i, j) -> i == 0 && j == 1 ? 0.5 : i == j && i > 1 ? 1 : 0)),
                Formulas.constants(Matrices.identity(n)),
                Formulas.constants(lowerOrder(draw).scaleRows(Vectors.of(n, i -> i == 1 ? 0 : 1))));
        Unknown bilinear =
                new Unknown(Expression.parse("x + x*t - t"), Expression.parse("1 + t"), Expression.parse("x - 1"));
        return planted(
                        k,
                        Domain.UNIT,
                        IntStream.range(0, n)
                                .mapToObj(i -> i == 1 ? bilinear : Unknown.wave(draw, 1))
                                .toList())
                .tagged("nilpotent");
    }

    private static Matrix lowerOrder(Draw draw) {
        return Matrix.of(draw.size(), draw.size(), (i, j) -> draw.uniform(-0.5, 0.5))
                .dividedBy(Math.sqrt(draw.size()));
    }

    private static Expression speed(Draw draw) {
        return Formulas.of("%s + %s*sin(x + t)", draw.uniform(0.4, 1.4), draw.uniform(-0.1, 0.1));
    }

    /** A unit bidiagonal matrix of smooth functions, with its rows permuted. */
    private static List<List<Expression>> mixer(Draw draw) {
        int[] order = draw.permutation(draw.size());
        return Formulas.table(
                order.length,
                order.length,
                (i, j) -> order[i] == j
                        ? ONE
                        : order[i] + 1 == j ? Formulas.of("%s*(1 + x*t)", draw.uniform(-0.5, 0.5)) : Expression.ZERO);
    }

    private static Case<Pdae> planted(Draw draw, Coefficients k, Domain domain, double amplitude) {
        return planted(
                k,
                domain,
                Stream.generate(() -> Unknown.wave(draw, amplitude))
                        .limit(draw.size())
                        .toList());
    }

    private static Case<Pdae> planted(Coefficients k, Domain domain, List<Unknown> unknowns) {
        List<Expression> u = unknowns.stream().map(Unknown::value).toList();
        List<Expression> inX = unknowns.stream().map(Unknown::inX).toList();
        List<Expression> inT = unknowns.stream().map(Unknown::inT).toList();
        Pdae problem = new Pdae(
                k.a,
                k.b,
                k.c,
                Formulas.plus(
                        Formulas.times(k.a, inT), Formulas.plus(Formulas.times(k.b, inX), Formulas.times(k.c, u))),
                new double[] {domain.left, domain.left + domain.width},
                new double[] {domain.bottom, domain.bottom + 1},
                Formulas.substitute(u, "x", Double.toString(domain.bottom)),
                Formulas.substitute(u, Double.toString(domain.left), "t"),
                Stream.of(1, 2, 4)
                        .map(factor -> new int[] {factor * domain.nx, factor * domain.nt})
                        .toList(),
                0.15);
        return Case.of(Pdae.KIND, problem).expecting(new PdaeExpected(u, null, null));
    }
}
