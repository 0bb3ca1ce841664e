package org.pencilmark.datasets.pencil;

import static org.pencilmark.datasets.Level.EXTREME;
import static org.pencilmark.datasets.Level.HARD;
import static org.pencilmark.datasets.Level.ORDINARY;
import static org.pencilmark.datasets.pencil.PencilCases.polynomial;
import static org.pencilmark.linalg.Blas.product;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.pencil.PolynomialEigen;
import org.pencilmark.datasets.Benchmark;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Generator;
import org.pencilmark.datasets.Level;
import org.pencilmark.datasets.Recipe;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Vectors;

/** The generators and the benchmark sets of {@code polynomial-eigen}. */
final class PolynomialEigenGenerators {
    private static final Generator<PolynomialEigen> GAUSSIAN = small(
            "gaussian",
            ORDINARY,
            "Real Gaussian coefficients, of degree 1 to 5",
            draw -> polynomial(gaussian(draw, draw.integer(1, 5), false)));
    private static final Generator<PolynomialEigen> COMPLEX = small(
            "complex-gaussian",
            ORDINARY,
            "Complex Gaussian coefficients, of degree 1 to 3",
            draw -> polynomial(gaussian(draw, draw.integer(1, 3), true)));
    private static final Generator<PolynomialEigen> PLANTED = small(
            "planted",
            ORDINARY,
            "Scalar quadratics or cubics with known roots, between factors of condition 3",
            draw -> planted(draw, () -> draw.uniform(-2, 2)));
    private static final Generator<PolynomialEigen> SINGULAR_LEADING = small(
            "singular-leading",
            HARD,
            "A Gaussian quadratic or cubic whose leading coefficient has low rank",
            PolynomialEigenGenerators::singularLeading);

    static final List<Generator<PolynomialEigen>> ALL = List.of(
            GAUSSIAN,
            COMPLEX,
            PLANTED,
            SINGULAR_LEADING,
            small(
                    "multiple",
                    HARD,
                    "Scalar polynomials that share their roots",
                    draw -> planted(draw, () -> draw.integer(-1, 2))),
            small(
                    "infinite-chains",
                    HARD,
                    "Integer coefficients, with known Jordan blocks at infinity",
                    PolynomialEigenGenerators::chains),
            small(
                    "zero-ends",
                    HARD,
                    "The first or last coefficients are zero, and the degree stays as given",
                    PolynomialEigenGenerators::zeroEnds),
            small(
                    "singular",
                    HARD,
                    "A singular integer pencil times a regular polynomial: any list of eigenvalues is wrong",
                    PolynomialEigenGenerators::singular),
            small(
                    "heavily-damped",
                    HARD,
                    "A middle coefficient 1e2 to 1e6 times the others",
                    PolynomialEigenGenerators::damped),
            small("graded", HARD, "Rows and columns graded to 1e-10", PolynomialEigenGenerators::graded)
                    .sizes(2, 6),
            small(
                    "badly-scaled",
                    HARD,
                    "The i-th coefficient times c^i, with c up to 1e6 either way: the companion form must be scaled",
                    draw -> scaled(draw, 1, draw.scale(2, 6))),
            small(
                    "near-overflow",
                    EXTREME,
                    "Coefficients up to 1e290 or down to 1e-290",
                    draw -> scaled(draw, draw.scale(100, 200), draw.scale(0, 22))));

    static final List<Benchmark<PolynomialEigen>> BENCHMARKS = Stream.of(
                    GAUSSIAN.benchmarks(2, 4, 6, 8, 12, 16, 24, 32, 48, 64),
                    COMPLEX.benchmarks(4, 8, 16, 24, 32, 48),
                    PLANTED.benchmarks(4, 8, 16, 24, 32, 48, 64),
                    SINGULAR_LEADING.benchmarks(4, 8, 16, 24, 32, 48, 64, 96),
                    List.of(Benchmark.of(
                                    "quadratic-250", () -> polynomial(gaussian(new Draw(Recipe.of(250, 1)), 2, false)))
                            .in("scale")))
            .flatMap(List::stream)
            .toList();

    private PolynomialEigenGenerators() {}

    private static Generator<PolynomialEigen> small(
            String name, Level level, String description, Function<Draw, Case<PolynomialEigen>> builder) {
        return Generator.of(name, level, description, builder).sizes(1, 6);
    }

    /** The outer coefficients are nonsingular. */
    private static List<Matrix> gaussian(Draw draw, int degree, boolean complex) {
        int n = draw.size();
        List<Matrix> c = IntStream.rangeClosed(0, degree)
                .mapToObj(i -> draw.gaussian(n, n, complex).dividedBy(Math.sqrt(n)))
                .toList();
        draw.assume(
                Stream.of(c.get(0), c.get(degree)).allMatch(end -> Lu.of(end).reciprocalCondition() > 1e-8));
        return c;
    }

    private static List<Matrix> changed(List<Matrix> c, BiFunction<Integer, Matrix, Matrix> change) {
        return IntStream.range(0, c.size())
                .mapToObj(i -> change.apply(i, c.get(i)))
                .toList();
    }

    private static Case<PolynomialEigen> planted(Draw draw, DoubleSupplier root) {
        int n = draw.size();
        int d = draw.integer(2, 3);
        double[] roots = Vectors.of(n * d, i -> root.getAsDouble());
        List<double[]> p = IntStream.range(0, n)
                .mapToObj(i -> ModelPencils.withRoots(Arrays.copyOfRange(roots, i * d, (i + 1) * d)))
                .toList();
        Matrix left = draw.conditioned(n, 3, false);
        Matrix right = draw.conditioned(n, 3, false);
        return polynomial(IntStream.rangeClosed(0, d)
                        .mapToObj(k -> product(left.scaleColumns(Vectors.of(n, i -> p.get(i)[k])), right))
                        .toList())
                .expecting(new PolynomialEigenExpected(
                        ComplexVector.real(roots), ComplexVector.real(Vectors.filled(n * d, 1))));
    }

    private static Case<PolynomialEigen> singularLeading(Draw draw) {
        int d = draw.integer(2, 3);
        boolean complex = draw.sometimes();
        Matrix leading = PencilCases.ofRank(draw, draw.integer(0, draw.size() - 1), complex)
                .dividedBy(draw.size());
        return polynomial(changed(gaussian(draw, d, complex), (i, c) -> i == d ? leading : c));
    }

    private static Case<PolynomialEigen> chains(Draw draw) {
        int d = draw.integer(2, 5);
        return ModelPencils.withInfiniteBlocks(
                draw,
                d,
                IntStream.range(0, draw.size()).map(i -> draw.integer(0, d - 1)).toArray(),
                () -> draw.integer(-3, 3));
    }

    private static Case<PolynomialEigen> zeroEnds(Draw draw) {
        List<Matrix> c = new ArrayList<>(gaussian(draw, draw.integer(0, 2), draw.sometimes()));
        for (int zeros = draw.integer(1, 2); zeros > 0; zeros--) {
            c.add(draw.coin() ? 0 : c.size(), Matrices.zeros(draw.size(), draw.size()));
        }
        return polynomial(c);
    }

    private static Case<PolynomialEigen> singular(Draw draw) {
        int n = draw.size();
        Pencil pencil = Pencil.kronecker(draw, n).sheared(draw);
        Matrix c = draw.integers(n, n, 2);
        return polynomial(List.of(product(pencil.a(), c), pencil.a().plus(product(pencil.b(), c)), pencil.b()))
                .tagged("singular-pencil")
                .expecting(PolynomialEigenExpected.SINGULAR);
    }

    private static Case<PolynomialEigen> damped(Draw draw) {
        int d = draw.integer(2, 4);
        int middle = draw.integer(1, d - 1);
        double factor = Draw.powerOfTen(draw.severity(2, 6));
        return polynomial(changed(gaussian(draw, d, draw.sometimes()), (i, c) -> i == middle ? c.times(factor) : c));
    }

    private static Case<PolynomialEigen> graded(Draw draw) {
        double[] d = Draw.grading(draw.size(), draw.severity(3, 10));
        return polynomial(changed(
                        gaussian(draw, 2, draw.sometimes()),
                        (i, c) -> c.scaleRows(d).scaleColumns(d)))
                .tagged("graded", "badly-scaled");
    }

    private static Case<PolynomialEigen> scaled(Draw draw, double first, double ratio) {
        return polynomial(changed(
                        gaussian(draw, draw.integer(1, 4), draw.sometimes()),
                        (i, c) -> c.times(first * StrictMath.pow(ratio, i))))
                .tagged("badly-scaled");
    }
}
