package org.pencilmark.datasets.periodic;

import static org.pencilmark.datasets.Level.EXTREME;
import static org.pencilmark.datasets.Level.HARD;
import static org.pencilmark.datasets.Level.ORDINARY;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pencilmark.api.Complex;
import org.pencilmark.api.InvalidProblemException;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.periodic.PeriodicSchur;
import org.pencilmark.api.periodic.Region;
import org.pencilmark.api.periodic.Wide;
import org.pencilmark.datasets.Benchmark;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Generator;
import org.pencilmark.datasets.Level;
import org.pencilmark.datasets.Recipe;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.Vectors;

/** The generators and benchmark problems of {@code periodic-schur}. */
final class PeriodicSchurGenerators {
    static final List<Generator<PeriodicSchur>> ALL = List.of(
            of("plain", ORDINARY, "real Gaussian factors, none inverted", d -> gaussian(d, plain(period(d)), false)),
            of(
                    "signed",
                    ORDINARY,
                    "real Gaussian factors, some inverted",
                    d -> gaussian(d, signs(d, period(d)), false)),
            of("complex", ORDINARY, "complex Gaussian factors", d -> gaussian(d, signs(d, period(d)), true)),
            of("known", ORDINARY, "hidden triangular factors, with known eigenvalues", PeriodicSchurGenerators::known),
            of(
                    "rectangular",
                    ORDINARY,
                    "factors whose shapes force zero and infinite eigenvalues",
                    PeriodicSchurGenerators::rectangular),
            of(
                    "orthogonal",
                    HARD,
                    "orthogonal factors: every eigenvalue has modulus 1",
                    PeriodicSchurGenerators::orthogonal),
            of(
                    "cyclic",
                    HARD,
                    "a cyclic shift among identities, on which ordinary shifts stall",
                    PeriodicSchurGenerators::cyclic),
            of(
                    "defective",
                    HARD,
                    "hidden unit triangular factors: one Jordan block",
                    PeriodicSchurGenerators::defective),
            of(
                    "singular",
                    HARD,
                    "hidden zeros on the diagonals: zero and infinite eigenvalues",
                    PeriodicSchurGenerators::singular),
            of(
                    "exact-zeros",
                    HARD,
                    "triangular factors with exact zeros, beside a Hessenberg one",
                    PeriodicSchurGenerators::exactZeros),
            of("scaled", HARD, "each factor times up to 1e30 either way", d -> scaled(d, 30)),
            of("long", HARD, "30 to 70 Gaussian factors", d -> gaussian(d, signs(d, longPeriod(d)), false))
                    .costing(5),
            of(
                            "graded",
                            HARD,
                            "30 to 70 factors that each spread the eigenvalues by a decade",
                            d -> graded(d, k -> 1, longPeriod(d)))
                    .costing(5),
            of(
                            "hump",
                            HARD,
                            "eigenvalues of about 1, but partial products that are graded",
                            PeriodicSchurGenerators::hump)
                    .costing(5),
            of("far-scaled", EXTREME, "each factor times up to 1e290 either way", d -> scaled(d, 290)));

    static final List<Benchmark<PeriodicSchur>> BENCHMARKS = Stream.of(
                    IntStream.of(2, 5, 20)
                            .boxed()
                            .flatMap(p -> IntStream.of(4, 8, 16, 32, 64)
                                    .boxed()
                                    .flatMap(n -> Stream.of(benchmark(n, p, false), benchmark(n, p, true)))),
                    IntStream.of(2, 4, 8)
                            .boxed()
                            .flatMap(p -> IntStream.of(4, 8, 16)
                                    .mapToObj(n -> Benchmark.of(
                                            "values-" + n + "-by-" + p,
                                            () -> Case.of(PeriodicSchur.KIND, fixed(n, p, false))))),
                    Stream.of(benchmark(100, 10, false).in("speed")),
                    IntStream.of(10, 30, 100, 300, 1000)
                            .mapToObj(p -> benchmark(20, p, false).in("scale")))
            .flatMap(Function.identity())
            .toList();

    private PeriodicSchurGenerators() {}

    private static Generator<PeriodicSchur> of(
            String name, Level level, String description, Function<Draw, Case<PeriodicSchur>> builder) {
        return Generator.of(name, level, description, builder).sizes(1, 7);
    }

    /** These ask for the Schur form, which proves an answer in O(p n^3). */
    private static Benchmark<PeriodicSchur> benchmark(int n, int p, boolean signed) {
        return Benchmark.of(
                (signed ? "signed-" : "plain-") + n + "-by-" + p,
                () -> Case.of(PeriodicSchur.KIND, fixed(n, p, signed).withVectors()));
    }

    private static PeriodicSchur fixed(int n, int p, boolean signed) {
        Draw draw = new Draw(Recipe.of(n, 1000L * n + p));
        // Norms of about 1 keep the eigenvalues within the range of solvers that return plain doubles.
        return new PeriodicSchur(
                each(p, k -> draw.gaussian(n, n).dividedBy(Math.sqrt(n))),
                IntStream.range(0, p).map(k -> signed && k % 2 == 1 ? -1 : 1).toArray());
    }

    private static Case<PeriodicSchur> gaussian(Draw draw, int[] signatures, boolean complex) {
        List<Matrix> factors = each(signatures.length, k -> fullRank(draw, draw.size(), draw.size(), complex));
        return anyQuestion(draw, new PeriodicSchur(factors, signatures), List.of(Region.values()));
    }

    private static Case<PeriodicSchur> scaled(Draw draw, int decades) {
        int[] signatures = signs(draw, period(draw));
        List<Matrix> factors = each(
                signatures.length,
                k -> fullRank(draw, draw.size(), draw.size(), false)
                        .times(draw.scale(0, draw.integer(decades / 3, decades))));
        return anyQuestion(draw, new PeriodicSchur(factors, signatures), List.of(Region.values()))
                .tagged("badly-scaled");
    }

    private static Case<PeriodicSchur> known(Draw draw) {
        boolean complex = draw.coin();
        int[] signatures = signs(draw, period(draw));
        TriangularProduct product = new TriangularProduct(
                each(signatures.length, k -> triangular(draw, complex, j -> moderate(draw))), signatures);
        return hidden(draw, product, complex, List.of(Region.values()));
    }

    private static Case<PeriodicSchur> rectangular(Draw draw) {
        int p = draw.integer(2, 6);
        int[] signatures = signs(draw, p);
        int[] growth = new int[p];
        for (int move = 0; move < p; move++) {
            int from = draw.integer(0, p - 1);
            int to = draw.integer(0, p - 1);
            if (signatures[from] == signatures[to]) {
                growth[from]--;
                growth[to]++;
            }
        }
        int[] n = IntStream.rangeClosed(0, p)
                .map(k -> draw.size() + Arrays.stream(growth, 0, k).sum())
                .toArray();
        draw.assume(Arrays.stream(n).allMatch(size -> size > 0)
                && Arrays.stream(growth).anyMatch(step -> step != 0));
        boolean complex = draw.coin();
        List<Matrix> factors = each(
                p,
                k -> signatures[k] > 0
                        ? fullRank(draw, n[k + 1], n[k], complex)
                        : fullRank(draw, n[k], n[k + 1], complex));
        draw.assume(isChain(factors, signatures));
        PeriodicSchur problem = new PeriodicSchur(factors, signatures).withVectors();
        return Case.of(PeriodicSchur.KIND, draw.coin() ? problem : problem.selecting(Region.INSIDE));
    }

    private static boolean isChain(List<Matrix> factors, int[] signatures) {
        try {
            return new PeriodicSchur(factors, signatures).size() > 0;
        } catch (InvalidProblemException noCore) {
            return false;
        }
    }

    private static Case<PeriodicSchur> orthogonal(Draw draw) {
        int p = period(draw);
        PeriodicSchur problem = new PeriodicSchur(each(p, k -> draw.unitary(draw.size(), false)), signs(draw, p));
        return anyQuestion(draw, problem, List.of(Region.LEFT, Region.RIGHT));
    }

    private static Case<PeriodicSchur> cyclic(Draw draw) {
        int n = draw.size();
        int p = period(draw);
        int place = draw.integer(0, p - 1);
        List<Matrix> factors = each(p, k -> Matrix.of(n, n, (i, j) -> i == (k == place ? (j + 1) % n : j) ? 1 : 0));
        List<Wide> roots = IntStream.range(0, n)
                .mapToObj(j -> Wide.of(Complex.polar(1, 2 * Math.PI * j / n)))
                .toList();
        return anyQuestion(draw, new PeriodicSchur(factors, signs(draw, p)), List.of())
                .expecting(PeriodicSchurExpected.of(roots, Vectors.filled(n, p * Math.sqrt(n))));
    }

    private static Case<PeriodicSchur> defective(Draw draw) {
        int p = period(draw);
        TriangularProduct product =
                new TriangularProduct(each(p, k -> triangular(draw, false, j -> 1)), signs(draw, p));
        double coupling = IntStream.range(0, draw.size() > 1 ? p : 0)
                .mapToDouble(
                        k -> product.signatures()[k] * product.factors().get(k).get(0, 1))
                .sum();
        return anyQuestion(draw, product.hidden(draw, false), List.of())
                .taggedIf(Math.abs(coupling) > 1e-8, "defective");
    }

    /** Two zeros at one place could make the product singular, and many would make a long Jordan block. */
    private static Case<PeriodicSchur> singular(Draw draw) {
        int p = period(draw);
        int[] places = draw.permutation(draw.size());
        int first = draw.integer(0, p - 1);
        int second = draw.integer(0, p);
        TriangularProduct product = new TriangularProduct(
                each(
                        p,
                        k -> triangular(
                                draw,
                                false,
                                j -> (places[j] == 0 && k == first) || (places[j] == 1 && k == second)
                                        ? 0
                                        : moderate(draw))),
                signs(draw, p));
        return hidden(draw, product, false, List.of(Region.INSIDE, Region.OUTSIDE))
                .tagged("singular-factor");
    }

    /** All zeros are in one factor, so that they cannot meet as 0/0. */
    private static Case<PeriodicSchur> exactZeros(Draw draw) {
        int n = draw.size();
        int p = draw.integer(2, 6);
        int[] signatures = signs(draw, p);
        signatures[p - 1] = 1;
        int singular = draw.integer(0, p - 2);
        int place = draw.integer(0, n - 1);
        Matrix full = draw.gaussian(n, n);
        Matrix hessenberg = Matrix.of(n, n, (i, j) -> i <= j + 1 ? full.get(i, j) : 0);
        draw.assume(Svd.smallest(hessenberg) > 1e-3);
        List<Matrix> factors = each(
                p,
                k -> k == p - 1
                        ? hessenberg
                        : triangular(
                                draw,
                                false,
                                j -> k == singular && (j == place || draw.sometimes()) ? 0 : moderate(draw)));
        PeriodicSchur problem = new PeriodicSchur(factors, signatures).withVectors();
        return Case.of(PeriodicSchur.KIND, draw.coin() ? problem : problem.selecting(Region.OUTSIDE))
                .tagged("singular-factor");
    }

    private static Case<PeriodicSchur> hump(Draw draw) {
        int p = 2 * (longPeriod(draw) / 2);
        return graded(draw, k -> k < p / 2 ? 0.1 : -0.1, p);
    }

    /** Factor k spreads neighbouring eigenvalues by so many decades. */
    private static Case<PeriodicSchur> graded(Draw draw, IntToDoubleFunction decades, int p) {
        int[] signatures = signs(draw, p);
        List<Matrix> factors = each(
                p,
                k -> triangular(draw, false, j -> 1)
                        .scaleColumns(Vectors.of(
                                draw.size(),
                                j -> StrictMath.pow(10, signatures[k] * decades.applyAsDouble(k) * (0.5 - j)))));
        return hidden(draw, new TriangularProduct(factors, signatures), false, List.of())
                .tagged("graded");
    }

    /** A region is offered only if every eigenvalue is well clear of its boundary. */
    private static Case<PeriodicSchur> hidden(
            Draw draw, TriangularProduct product, boolean complex, List<Region> regions) {
        PeriodicSchurExpected known = product.expected();
        List<Wide> values = product.eigenvalues();
        List<Region> clear = regions.stream()
                .filter(region -> IntStream.range(0, values.size())
                        .allMatch(i -> Math.abs(region.depth(values.get(i))) > 1e-3 && known.conditions()[i] < 1e9))
                .toList();
        Case<PeriodicSchur> asked = anyQuestion(draw, product.hidden(draw, complex), clear);
        Region region = asked.problem().select();
        return asked.expecting(
                region == null
                        ? known
                        : new PeriodicSchurExpected(
                                known.alpha(), known.beta(), known.scale(), known.conditions(), (int)
                                        values.stream().filter(region::contains).count()));
    }

    /** Asks for the eigenvalues, the Schur form, or the Schur form with one of the regions first. */
    private static Case<PeriodicSchur> anyQuestion(Draw draw, PeriodicSchur problem, List<Region> regions) {
        return Case.of(
                PeriodicSchur.KIND,
                switch (draw.integer(0, regions.isEmpty() ? 1 : 2)) {
                    case 0 -> problem;
                    case 1 -> problem.withVectors();
                    default -> problem.selecting(draw.oneOf(regions));
                });
    }

    /** Rounded entries often make a small matrix singular, so each is drawn again on its own. */
    private static Matrix fullRank(Draw draw, int rows, int cols, boolean complex) {
        return Stream.generate(() -> draw.gaussian(rows, cols, complex))
                .filter(a -> Svd.smallest(a) > 1e-3)
                .findFirst()
                .orElseThrow();
    }

    private static Matrix triangular(Draw draw, boolean complex, IntToDoubleFunction diagonal) {
        Matrix noise = draw.gaussian(draw.size(), draw.size(), complex).times(0.3);
        return Matrix.ofComplex(
                draw.size(),
                draw.size(),
                (i, j) -> i == j
                        ? Complex.polar(diagonal.applyAsDouble(j), complex ? draw.uniform(0, 6) : 0)
                        : i < j ? noise.at(i, j) : Complex.ZERO);
    }

    private static double moderate(Draw draw) {
        return draw.sign() * draw.uniform(0.5, 2);
    }

    private static int period(Draw draw) {
        return draw.integer(1, 6);
    }

    private static int longPeriod(Draw draw) {
        return draw.severity(30, 70);
    }

    private static int[] plain(int p) {
        return IntStream.range(0, p).map(k -> 1).toArray();
    }

    /** One product in four has no inverted factor, for the solvers that take no other. */
    private static int[] signs(Draw draw, int p) {
        return draw.sometimes()
                ? plain(p)
                : IntStream.range(0, p).map(k -> draw.sign()).toArray();
    }

    static List<Matrix> each(int p, IntFunction<Matrix> factor) {
        return IntStream.range(0, p).mapToObj(factor).toList();
    }
}
