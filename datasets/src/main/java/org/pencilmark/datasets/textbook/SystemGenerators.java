package org.pencilmark.datasets.textbook;

import static org.pencilmark.datasets.Level.EXTREME;
import static org.pencilmark.datasets.Level.HARD;
import static org.pencilmark.datasets.Level.ORDINARY;
import static org.pencilmark.datasets.textbook.Models.generator;
import static org.pencilmark.linalg.Blas.product;

import java.util.List;
import java.util.stream.Stream;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Status;
import org.pencilmark.api.textbook.LinearSystem;
import org.pencilmark.datasets.Benchmark;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Gallery;
import org.pencilmark.datasets.Generator;
import org.pencilmark.datasets.Level;
import org.pencilmark.datasets.Recipe;

/** The generators and the benchmark sets of {@code linear-system}. */
final class SystemGenerators {
    private static final Generator<LinearSystem> MILD = generator(
            "well-conditioned",
            ORDINARY,
            "A condition number up to 100, and a chosen solution",
            draw -> square(draw, Models.mild(draw, Models.complex(draw)), draw.coin()));
    private static final Generator<LinearSystem> DEFINITE = generator(
            "definite",
            ORDINARY,
            "Hermitian positive definite, for Cholesky's method and conjugate gradients",
            draw -> square(draw, Models.definite(draw, draw.severity(2, 100)), true));
    private static final Generator<LinearSystem> DOMINANT = generator(
            "dominant",
            ORDINARY,
            "Diagonally dominant, for the stationary iterations",
            draw -> square(draw, Models.dominant(draw), true));
    private static final Generator<LinearSystem> FIT = generator(
            "least-squares",
            ORDINARY,
            "Tall or wide, of full rank, with a right side that does not fit",
            draw -> fit(draw, 0, draw.severity(2, 100), true));
    private static final Generator<LinearSystem> ILL = generator(
            "ill-conditioned",
            HARD,
            "A condition number up to 1e9: catches x = inv(A) b",
            draw -> square(draw, draw.conditioned(draw.size(), Models.harsh(draw), Models.complex(draw)), false));

    static final List<Generator<LinearSystem>> ALL = List.of(
            MILD,
            DEFINITE,
            DOMINANT,
            FIT,
            generator(
                            "first-pivot",
                            ORDINARY,
                            "The first entry is 0 or 1e-18: catches elimination without exchanges",
                            draw -> square(draw, Models.badFirstPivot(draw), false))
                    .sizes(2, 7),
            generator(
                    "low-rank",
                    ORDINARY,
                    "Least squares with an integer matrix of deficient rank",
                    SystemGenerators::lowRank),
            ILL,
            generator("hilbert", HARD, "Hilbert's matrix", draw -> square(draw, Gallery.hilbert(draw.size()), false))
                    .sizes(2, 10),
            generator(
                            "small-pivots",
                            HARD,
                            "Triangular, with one pivot of 1e-4 to 1e-9: catches the residual of Gauss-Jordan elimination",
                            SystemGenerators::smallPivots)
                    .sizes(3, 7),
            generator(
                    "unfitted",
                    HARD,
                    "A condition number up to 1e9 and a random right side, so that x is huge",
                    draw -> {
                        Matrix a = draw.conditioned(draw.size(), Models.harsh(draw), Models.complex(draw));
                        return of(new LinearSystem(a, columns(draw, a.rows(), a)));
                    }),
            generator(
                    "ill-conditioned-fit",
                    HARD,
                    "Consistent least squares up to the condition 1e9: catches the normal equations",
                    draw -> fit(draw, 0, Models.harsh(draw), false)),
            generator(
                            "deficient-fit",
                            HARD,
                            "Least squares of deficient rank, with a known shortest solution",
                            draw -> fit(draw, 1, draw.severity(2, 1000), true))
                    .sizes(3, 7),
            generator(
                    "lauchli",
                    HARD,
                    "Lauchli's matrix, whose normal equations round to singular ones",
                    SystemGenerators::lauchli),
            generator(
                            "row-graded",
                            HARD,
                            "Rows scaled down to 2^-70: catches an answer that ignores the small equations",
                            SystemGenerators::rowGraded)
                    .sizes(2, 7),
            generator("singular", HARD, "An exactly singular integer matrix", SystemGenerators::singular),
            generator(
                    "scaled",
                    HARD,
                    "Entries near 2^-100 or 2^100: catches absolute thresholds",
                    draw -> scaled(draw, HARD)),
            generator("near-overflow", EXTREME, "Entries near 2^-960 or 2^960", draw -> scaled(draw, EXTREME)));

    static final List<Benchmark<LinearSystem>> BENCHMARKS = Stream.concat(
                    Models.benchmarks(List.of(MILD, DEFINITE, DOMINANT, FIT, ILL), 10, 20, 40, 60, 100, 150),
                    Stream.of(gaussian(500).in("speed"), gaussian(2000).in("scale")))
            .toList();

    private SystemGenerators() {}

    private static Benchmark<LinearSystem> gaussian(int n) {
        return Benchmark.of("gaussian-" + n, () -> {
            Draw draw = new Draw(Recipe.of(n, 1));
            return Case.of(LinearSystem.KIND, new LinearSystem(draw.gaussian(n, n), draw.gaussian(n, 1)));
        });
    }

    private static Case<LinearSystem> of(LinearSystem problem) {
        return Models.described(Case.of(LinearSystem.KIND, problem), problem.a());
    }

    private static Matrix columns(Draw draw, int rows, Matrix a) {
        return draw.gaussian(rows, draw.sometimes() ? 2 : 1, !a.isReal());
    }

    private static Case<LinearSystem> square(Draw draw, Matrix a, boolean tolerant) {
        Matrix x = columns(draw, a.cols(), a);
        LinearSystem problem = new LinearSystem(a, product(a, x));
        return of(tolerant ? problem.withTolerance(Models.TOLERANCE) : problem).expecting(new SystemExpected(x));
    }

    private static Case<LinearSystem> fit(Draw draw, int deficiency, double condition, boolean misfit) {
        int side = Models.side(draw);
        boolean tall = draw.integer(0, 3) > 0;
        Models.Planted planted = Models.planted(
                draw, tall ? draw.size() : side, tall ? side : draw.size(), side - deficiency, condition);
        Matrix a = planted.a();
        Matrix b = misfit ? columns(draw, a.rows(), a) : product(a, columns(draw, a.cols(), a));
        Case<LinearSystem> built = of(LinearSystem.ofLeastSquares(a, b)).taggedIf(deficiency > 0, "rank-deficient");
        return misfit ? built.expecting(new SystemExpected(product(planted.pseudoinverse(), b))) : built;
    }

    private static Case<LinearSystem> lowRank(Draw draw) {
        int side = Models.side(draw);
        Matrix a = draw.eitherWay(Models.ofRank(draw, draw.size(), side, draw.integer(0, side - 1)));
        return of(LinearSystem.ofLeastSquares(a, columns(draw, a.rows(), a))).tagged("rank-deficient");
    }

    private static Case<LinearSystem> lauchli(Draw draw) {
        int n = draw.size();
        Matrix a = Matrices.stacked(
                Matrix.of(1, n, (i, j) -> 1), Matrices.identity(n).scalb(-draw.severity(16, 28)));
        Matrix x = draw.integers(n, 1, 9);
        return of(LinearSystem.ofLeastSquares(a, product(a, x))).expecting(new SystemExpected(x));
    }

    /** A small pivot with large entries beside it, after Peters and Wilkinson (1975). */
    private static Case<LinearSystem> smallPivots(Draw draw) {
        int n = draw.size();
        int small = draw.integer(1, n - 2);
        double pivot = 1 / Models.harsh(draw);
        return square(
                draw, Matrix.of(n, n, (i, j) -> i < j ? draw.gaussian() : i > j ? 0 : i == small ? pivot : 1), false);
    }

    private static Case<LinearSystem> rowGraded(Draw draw) {
        Matrix a = Models.mild(draw, Models.complex(draw)).scaleRows(Models.grading(draw, draw.size()));
        return of(new LinearSystem(a, product(a, columns(draw, a.cols(), a)))).tagged("badly-scaled");
    }

    private static Case<LinearSystem> singular(Draw draw) {
        int n = draw.size();
        return of(new LinearSystem(Models.ofRank(draw, n, n, n - 1), draw.integers(n, 1, 3)))
                .tagged("rank-deficient", "unsolvable")
                .expecting(Status.NO_SOLUTION);
    }

    private static Case<LinearSystem> scaled(Draw draw, Level level) {
        Case<LinearSystem> plain =
                draw.coin() ? square(draw, Models.mild(draw, Models.complex(draw)), false) : fit(draw, 0, 10, true);
        int exponent = Models.exponent(draw, level);
        int ofB = draw.coin() ? exponent : 0;
        LinearSystem problem = plain.problem();
        Matrix x = plain.expected(SystemExpected.class).orElseThrow().x();
        return plain.withProblem(problem.withData(
                        problem.a().scalb(exponent), problem.b().scalb(ofB)))
                .expecting(new SystemExpected(x.scalb(ofB - exponent)));
    }
}
