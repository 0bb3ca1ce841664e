package org.pencilmark.datasets.singular;

import static org.pencilmark.datasets.Level.EXTREME;
import static org.pencilmark.datasets.Level.HARD;
import static org.pencilmark.datasets.Level.ORDINARY;
import static org.pencilmark.linalg.Blas.adjointProduct;
import static org.pencilmark.linalg.Blas.product;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.singular.HyperbolicGsvd;
import org.pencilmark.datasets.Benchmark;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Generator;
import org.pencilmark.datasets.Level;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Qr;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.Vectors;

/** The generators and the benchmark sets of {@code hyperbolic-gsvd}. */
final class HyperbolicGenerators {
    private static final Generator<HyperbolicGsvd> MILD = Generator.of(
            "well-conditioned",
            ORDINARY,
            "Square X and Y of condition 5, with random signs in J",
            draw -> mild(draw, false));
    private static final Generator<HyperbolicGsvd> DEFINITE = Generator.of(
            "definite",
            ORDINARY,
            "Tall X and Y with J = I or -I: the ordinary generalized SVD",
            draw -> mild(draw, true));
    private static final Generator<HyperbolicGsvd> PLAIN = Generator.of(
            "bojanczyk-plain",
            ORDINARY,
            "Orthogonal matrices times the R factors of uniform ones, with alternating signs in J",
            draw -> bojanczyk(draw, false, false));
    private static final Generator<HyperbolicGsvd> HARD_PAIR = Generator.of(
            "bojanczyk-hard",
            HARD,
            "The same, with diagonal entries from 1e-4 to 1e4 in one factor or both: catches forming the products",
            draw -> {
                int which = draw.integer(0, 2);
                return bojanczyk(draw, which != 0, which != 1);
            });

    static final List<Generator<HyperbolicGsvd>> ALL = List.of(
            MILD.sizes(1, 8).costing(2),
            DEFINITE.sizes(1, 8).costing(2),
            PLAIN.sizes(1, 10).costing(2),
            small(
                    "exact",
                    ORDINARY,
                    "Integer factors with known eigenvalues, some of them multiple",
                    draw -> exact(draw, 0, false)),
            HARD_PAIR.sizes(4, 10).costing(2),
            small(
                    "exact-graded",
                    HARD,
                    "Known eigenvalues from 2^-48 to 2^48",
                    draw -> exact(draw, draw.severity(4, 12), false)),
            small(
                    "exact-singular",
                    HARD,
                    "Known eigenvalues, some of them zero or infinite",
                    draw -> exact(draw, 0, true)),
            small("wide", HARD, "X has fewer rows than columns, and Y may have", HyperbolicGenerators::wide)
                    .sizes(2, 7),
            small(
                    "ill-conditioned",
                    HARD,
                    "Tall X and Y with condition numbers up to 1e10",
                    HyperbolicGenerators::illConditioned),
            small(
                    "scaled",
                    HARD,
                    "X and Y scaled apart, each by up to 2^100",
                    draw -> scaled(draw, draw.sign() * draw.severity(20, 100), draw.integer(-100, 100))),
            small(
                    "near-overflow",
                    EXTREME,
                    "X and Y both near 2^-950 or 2^950, so that neither product exists",
                    draw -> {
                        int exponent = draw.sign() * draw.severity(600, 950);
                        return scaled(draw, exponent, exponent + draw.integer(-20, 20));
                    }));

    static final List<Benchmark<HyperbolicGsvd>> BENCHMARKS = Stream.of(
                    MILD.benchmarks(5, 10, 15, 20, 30, 40, 60, 80),
                    DEFINITE.benchmarks(5, 10, 15, 20, 30, 40, 60, 80),
                    PLAIN.benchmarks(5, 10, 15, 20, 30, 40, 60, 80),
                    HARD_PAIR.benchmarks(5, 10, 15, 20, 30, 40, 60, 80),
                    Benchmark.in("speed", PLAIN.benchmarks(50, 100, 200)),
                    Benchmark.in("speed", HARD_PAIR.benchmarks(100)),
                    Benchmark.in("scale", PLAIN.benchmarks(400)))
            .flatMap(List::stream)
            .toList();

    private HyperbolicGenerators() {}

    private static Generator<HyperbolicGsvd> small(
            String name, Level level, String description, Function<Draw, Case<HyperbolicGsvd>> builder) {
        return Generator.of(name, level, description, builder).sizes(1, 7).costing(2);
    }

    private static Case<HyperbolicGsvd> of(Draw draw, Matrix x, Matrix y, double[] j) {
        return Case.of(HyperbolicGsvd.KIND, SingularModels.pair(draw, x, y, j));
    }

    private static double[] signs(Draw draw, int n) {
        return Vectors.of(n, i -> draw.sign());
    }

    private static Matrix tall(Draw draw, int extraRows, double decades) {
        int k = draw.size();
        return SingularModels.withValues(draw, k + draw.integer(0, extraRows), k, Draw.grading(k, decades), false);
    }

    private static Case<HyperbolicGsvd> mild(Draw draw, boolean definite) {
        Matrix x = tall(draw, definite ? 3 : 0, 0.7);
        Matrix y = tall(draw, definite ? 3 : 0, 0.7);
        return of(draw, x, y, definite ? Vectors.filled(y.rows(), draw.sign()) : signs(draw, y.rows()))
                .tagged("full-rank", "well-conditioned");
    }

    private static Case<HyperbolicGsvd> bojanczyk(Draw draw, boolean hardX, boolean hardY) {
        return Case.of(HyperbolicGsvd.KIND, SingularModels.bojanczyk(draw, draw.size(), hardX, hardY))
                .tagged("full-rank");
    }

    private static Case<HyperbolicGsvd> illConditioned(Draw draw) {
        Matrix x = tall(draw, 3, draw.integer(0, draw.severity(3, 10)));
        Matrix y = tall(draw, 3, draw.integer(0, draw.severity(3, 10)));
        double[] j = signs(draw, y.rows());
        assumeNotIsotropic(draw, y, j);
        return of(draw, x, y, j).tagged("full-rank");
    }

    private static Case<HyperbolicGsvd> wide(Draw draw) {
        int k = draw.size();
        Matrix x = draw.gaussian(draw.integer(1, k - 1), k);
        Matrix y = draw.gaussian(draw.integer(k - x.rows(), k), k);
        double[] j = signs(draw, y.rows());
        draw.assume(Svd.smallest(x) > 1e-3 && Svd.smallest(y) > 1e-3);
        assumeNotIsotropic(draw, product(y, Svd.full(x).v().columns(x.rows(), k)), j);
        return of(draw, x, y, j).tagged("singular-x").taggedIf(y.rows() < k, "singular-y");
    }

    /** The theory needs J to be nonsingular on the span of these columns. */
    private static void assumeNotIsotropic(Draw draw, Matrix columns, double[] j) {
        Matrix q = Qr.of(columns).q();
        draw.assume(Svd.smallest(adjointProduct(q, q.scaleRows(j))) > 1e-2);
    }

    /** X = diag(e) R and Y = H [diag(f) R; 0], with R unimodular and H'JH = J. The eigenvalues are J_i (e_i / f_i)^2. */
    private static Case<HyperbolicGsvd> exact(Draw draw, int spread, boolean singular) {
        int k = draw.size();
        double[] e = Vectors.times(Vectors.of(k, i -> draw.integer(1, 4)), draw.powersOfTwo(k, spread));
        double[] f = Vectors.times(Vectors.of(k, i -> draw.integer(1, 4)), draw.powersOfTwo(k, spread));
        for (int i = 0; singular && i < k; i++) {
            if (i == 0 || draw.integer(0, 2) == 0) {
                (draw.coin() ? e : f)[i] = 0;
            }
        }
        Draw.Unimodular r = draw.unimodular(k);
        double[] j = signs(draw, k + draw.integer(0, 2));
        Matrix x = r.matrix().scaleRows(e);
        Matrix y = mixed(draw, Matrices.stacked(r.matrix().scaleRows(f), Matrices.zeros(j.length - k, k)), j);
        double normX = Norms.two(x);
        double normY = Norms.two(y);
        double[] lengths = Norms.ofColumns(r.inverse());
        double[] images = Norms.ofColumns(product(y, r.inverse()));
        double[] values =
                Vectors.of(k, i -> f[i] == 0 ? Double.POSITIVE_INFINITY : j[i] * e[i] * e[i] / (f[i] * f[i]) + 0.0);
        double[] condition = Vectors.of(
                k, i -> e[i] * f[i] == 0 ? 1 : 2 * lengths[i] * (normX / e[i] + normY * images[i] / (f[i] * f[i])));
        return of(draw, x, y, j)
                .expecting(new HyperbolicGsvdExpected(values, condition))
                .taggedIf(!singular, "full-rank")
                .taggedIf(Arrays.stream(e).anyMatch(entry -> entry == 0), "singular-x")
                .taggedIf(Arrays.stream(f).anyMatch(entry -> entry == 0), "singular-y");
    }

    /** Turns pairs of rows with opposite signs by [5 3; 3 5] / 4, few enough times that nothing is rounded. */
    private static Matrix mixed(Draw draw, Matrix y, double[] j) {
        double[][] rows = y.toRows();
        for (int step = 0; step < Math.min(j.length, 5); step++) {
            int a = draw.integer(0, j.length - 1);
            int b = draw.integer(0, j.length - 1);
            if (j[a] != j[b]) {
                double[] first = rows[a];
                rows[a] = Vectors.plus(Vectors.times(first, 1.25), 0.75, rows[b]);
                rows[b] = Vectors.plus(Vectors.times(first, 0.75), 1.25, rows[b]);
            }
        }
        return Matrix.ofRows(rows);
    }

    private static Case<HyperbolicGsvd> scaled(Draw draw, int exponentX, int exponentY) {
        Case<HyperbolicGsvd> plain = exact(draw, 0, draw.coin());
        HyperbolicGsvd pair = plain.problem();
        HyperbolicGsvdExpected known =
                plain.expected(HyperbolicGsvdExpected.class).orElseThrow();
        return plain.withProblem(
                        new HyperbolicGsvd(pair.x().scalb(exponentX), pair.y().scalb(exponentY), pair.j()))
                .expecting(new HyperbolicGsvdExpected(
                        Vectors.times(known.eigenvalues(), Math.scalb(1.0, 2 * (exponentX - exponentY))),
                        known.condition()));
    }
}
