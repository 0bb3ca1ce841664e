package org.pencilmark.datasets.invariant;

import static java.util.Objects.requireNonNull;
import static org.pencilmark.linalg.Blas.adjointProduct;
import static org.pencilmark.linalg.Blas.product;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.invariant.Eigenpair;
import org.pencilmark.datasets.Benchmark;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Generator;
import org.pencilmark.datasets.Level;
import org.pencilmark.linalg.GeneralizedEigenpairs;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.invariant.SplitForm;
import org.pencilmark.linalg.invariant.Tall;

/** The generated problems of {@code eigenpair}. */
final class EigenpairGenerators {
    private static final Generator<Eigenpair> STANDARD = small(
            "standard",
            Level.ORDINARY,
            "A Gaussian matrix, with a start near one eigenpair.",
            draw -> nearStart(draw, square(draw, false), null).tagged("spd-b"));

    private static final Generator<Eigenpair> DEFINITE = small(
            "definite-b",
            Level.ORDINARY,
            "A real pencil with a positive definite B, on which the two-norm methods differ.",
            EigenpairGenerators::definite);

    private static final Generator<Eigenpair> COMPLEX = small(
            "complex",
            Level.ORDINARY,
            "A complex pencil, whose B is neither Hermitian nor definite.",
            draw -> nearStart(draw, square(draw, true), draw.conditioned(draw.size(), 3, true)));

    static final List<Generator<Eigenpair>> ALL = List.of(
            STANDARD,
            DEFINITE,
            COMPLEX,
            small("no-vector", Level.ORDINARY, "Only lambda0 is given.", draw -> {
                Case<Eigenpair> c = definite(draw);
                return restated(c, c.problem().withStart(c.problem().lambda0(), null), 1);
            }),
            Generator.<Eigenpair>of(
                            "brusselator",
                            Level.ORDINARY,
                            "The sparse Brusselator wave model, from a start that is not decisive.",
                            draw -> Brusselator.of(draw.size() / 2, 1e-13))
                    .sizes(20, 60)
                    .costing(12),
            small(
                    "exact-shift",
                    Level.HARD,
                    "lambda0 is exactly an eigenvalue, so A - lambda0 B is singular.",
                    EigenpairGenerators::exactShift),
            small("singular-b", Level.HARD, "B is singular, so any huge number has a small residual.", draw -> {
                double[] diagonal = Vectors.of(draw.size(), i -> i == 0 ? 0 : 1);
                return nearStart(
                        draw,
                        square(draw, false),
                        product(
                                draw.unitary(draw.size(), false).scaleColumns(diagonal),
                                draw.unitary(draw.size(), false)));
            }),
            small(
                    "defective",
                    Level.HARD,
                    "The start is near a Jordan block, at which Newton's method is singular.",
                    EigenpairGenerators::defective),
            small(
                    "scaled",
                    Level.HARD,
                    "A, B and x0 are scaled by up to 1e±30, which defeats absolute tests.",
                    draw -> scaled(draw, 5, 30)),
            small(
                    "near-overflow",
                    Level.EXTREME,
                    "A, B and x0 are scaled by up to 1e±150, and the eigenvalue by twice that.",
                    draw -> scaled(draw, 100, 150)));

    static final List<Benchmark<Eigenpair>> BENCHMARKS = Stream.of(
                    STANDARD.benchmarks(10, 20, 30, 50, 75, 100, 150, 200),
                    DEFINITE.benchmarks(10, 20, 30, 50, 75, 100, 150, 200),
                    COMPLEX.benchmarks(10, 20, 30, 50, 75, 100, 150),
                    IntStream.of(50, 100, 200, 400, 1000, 2000, 4000, 10_000)
                            .mapToObj(EigenpairGenerators::brusselator)
                            .toList(),
                    List.of(
                            brusselator(100_000).in("speed"),
                            brusselator(100_000).in("scale")))
            .flatMap(List::stream)
            .toList();

    private EigenpairGenerators() {}

    private static Generator<Eigenpair> small(
            String name, Level level, String description, Function<Draw, Case<Eigenpair>> builder) {
        return Generator.of(name, level, description, builder).sizes(2, 8).costing(5);
    }

    /** The norm grows like n^2, so only a small tolerance says much about the eigenvalue. */
    private static Benchmark<Eigenpair> brusselator(int n) {
        return Benchmark.of("brusselator-" + n, () -> Brusselator.of(n / 2, 1e-14));
    }

    private static Matrix square(Draw draw, boolean complex) {
        return draw.gaussian(draw.size(), draw.size(), complex);
    }

    private static Case<Eigenpair> definite(Draw draw) {
        Matrix root = draw.conditioned(draw.size(), 2, false);
        Matrix b = adjointProduct(root, root);
        return nearStart(draw, square(draw, false), b.plus(b.transpose())).tagged("spd-b");
    }

    /** Moves a well conditioned eigenvalue by up to 0.08 of its separation, and its vector by up to 0.1. */
    private static Case<Eigenpair> nearStart(Draw draw, Matrix a, @Nullable Matrix givenB) {
        int n = a.rows();
        Eigenpair problem = new Eigenpair(a, Complex.ZERO).withPencil(a, givenB);
        Matrix b = problem.bOrIdentity();
        GeneralizedEigenpairs pairs = GeneralizedEigenpairs.withoutVectors(a, b);
        int chosen = draw.integer(0, n - 1);
        Complex lambda = pairs.alpha().get(chosen).dividedBy(pairs.beta().get(chosen));
        draw.assume(lambda.abs() < 10 * n && a.maxAbs() > 0 && b.maxAbs() > 0);
        Svd svd = Svd.full(a.minus(b.times(lambda)));
        Matrix x = svd.v().column(n - 1);
        double overlap = Tall.dot(svd.u().column(n - 1), product(b, x)).abs() / Norms.two(b);
        double separation = overlap * svd.s()[n - 2] / Norms.two(b);
        draw.assume(overlap > 0.3 / Math.sqrt(n) && separation > 0.1 / n);

        boolean complex = !x.isReal() || !a.isReal();
        Complex shift = Complex.polar(draw.uniform(0.02, 0.08) * separation, complex ? draw.uniform(0, 6.28) : 0);
        Matrix noise = draw.gaussian(n, 1, complex);
        draw.assume(noise.maxAbs() > 0);
        Matrix x0 = x.plus(Tall.unit(noise).times(0.1 * overlap));
        double condition = SplitForm.polynomial(List.of(a, b.negate())).condition(lambda);
        return Case.of(Eigenpair.KIND, problem.withStart(lambda.plus(shift), x0.toVector()))
                .tagged("simple", "decisive", "good-start")
                .expecting(new EigenpairExpected(lambda, 10 * problem.tolerance() * condition));
    }

    private static Case<Eigenpair> exactShift(Draw draw) {
        int n = draw.size();
        Matrix upper = draw.integers(n, n, 1);
        int[] order = draw.permutation(n);
        Matrix a = Matrix.of(n, n, (i, j) -> i == j ? 3 * (i - 1) : i < j ? upper.get(i, j) : 0)
                .select(order, order);
        Complex lambda = Complex.of(3 * draw.integer(-1, n - 2));
        double condition =
                SplitForm.polynomial(List.of(a, Matrices.identity(n).negate())).condition(lambda);
        return Case.of(Eigenpair.KIND, new Eigenpair(draw.coin() ? a : a.toSparse(), lambda))
                .tagged("spd-b", "simple", "decisive", "good-start")
                .expecting(new EigenpairExpected(lambda, 1e-11 * condition));
    }

    private static Case<Eigenpair> defective(Draw draw) {
        int n = draw.size();
        Matrix q = draw.unitary(n, false);
        Matrix t = Matrix.of(n, n, (i, j) -> i == j ? Math.max(i, 1) : j == 1 && i == 0 ? 1 : 0);
        Eigenpair problem = new Eigenpair(product(q, t, q.transpose()), Complex.ZERO)
                .withStart(Complex.of(1.01), q.column(0).toVector());
        return Case.of(Eigenpair.KIND, problem).tagged("spd-b").expecting(new EigenpairExpected(Complex.ONE, 1e-4));
    }

    private static Case<Eigenpair> scaled(Draw draw, int mild, int harsh) {
        Case<Eigenpair> c = definite(draw);
        Eigenpair problem = c.problem();
        double onA = draw.scale(mild, harsh);
        double onB = draw.scale(mild, harsh);
        double onX = draw.scale(mild, harsh);
        Eigenpair other = problem.withPencil(
                        problem.a().times(onA), problem.bOrIdentity().times(onB))
                .withStart(
                        problem.lambda0().times(onA / onB),
                        requireNonNull(problem.x0()).map(z -> z.times(onX)));
        return restated(c, other, onA / onB).tagged("badly-scaled");
    }

    /** The case with another problem, whose eigenvalues are a multiple of its own. */
    private static Case<Eigenpair> restated(Case<Eigenpair> c, Eigenpair other, double factor) {
        return c.withProblem(other)
                .expecting(c.expected(EigenpairExpected.class).orElseThrow().times(factor));
    }
}
