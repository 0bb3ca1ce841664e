package org.pencilmark.datasets.pencil;

import static org.pencilmark.datasets.Level.EXTREME;
import static org.pencilmark.datasets.Level.HARD;
import static org.pencilmark.datasets.Level.ORDINARY;
import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Definiteness.hermitianPart;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.ExactDeterminant;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.pencil.GeneralizedEigen;
import org.pencilmark.datasets.Benchmark;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Generator;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.pencil.ScaledCoefficients;

/** The generators and the benchmark sets of {@code generalized-eigen}. */
final class GeneralizedEigenGenerators {
    private static final Generator<GeneralizedEigen> GAUSSIAN = Generator.of(
            "gaussian",
            ORDINARY,
            "Real Gaussian A and B",
            draw -> gaussian(draw, false).toCase());
    private static final Generator<GeneralizedEigen> COMPLEX = Generator.of(
            "complex-gaussian",
            ORDINARY,
            "Complex Gaussian A and B",
            draw -> gaussian(draw, true).toCase());
    private static final Generator<GeneralizedEigen> DEFINITE = Generator.of(
            "definite", ORDINARY, "Hermitian A, and positive definite B of condition 10", draw -> definite(draw, 1));
    private static final Generator<GeneralizedEigen> PLANTED = Generator.of(
            "planted",
            ORDINARY,
            "Known distinct eigenvalues, one perhaps infinite, between factors of condition 3",
            GeneralizedEigenGenerators::planted);
    private static final Generator<GeneralizedEigen> LOW_RANK = Generator.of(
            "low-rank",
            HARD,
            "One matrix of condition up to 100 and the other of low rank: many eigenvalues are infinite or zero",
            draw -> eitherWay(draw, complex -> PencilCases.ofRank(draw, draw.integer(0, draw.size() - 1), complex)));

    private static final List<Generator<GeneralizedEigen>> OWN = List.of(
            GAUSSIAN.sizes(1, 20),
            COMPLEX,
            DEFINITE,
            PLANTED,
            LOW_RANK,
            Generator.of(
                    "ill-conditioned",
                    HARD,
                    "One matrix of condition up to 1e14, which must not be inverted",
                    draw -> eitherWay(
                            draw,
                            complex -> draw.conditioned(draw.size(), Draw.powerOfTen(draw.severity(4, 14)), complex))),
            Generator.of(
                    "barely-definite",
                    HARD,
                    "Hermitian A, and positive definite B of condition up to 1e12",
                    draw -> definite(draw, draw.severity(4, 12))),
            Generator.of(
                    "order-reduction",
                    HARD,
                    "Ahmadnasab's Lehmer, bidiagonal and Hadamard pencils, at any rank",
                    GeneralizedEigenGenerators::model),
            Generator.of(
                    "multiple",
                    HARD,
                    "Repeated semisimple eigenvalues, whose vectors must stay independent",
                    draw -> weierstrass(draw, 1, false)),
            Generator.of(
                    "weierstrass-exact",
                    HARD,
                    "Jordan blocks, also at infinity, hidden without rounding by integer factors",
                    draw -> weierstrass(draw, 5, true)),
            Generator.of(
                    "weierstrass-rotated",
                    HARD,
                    "Jordan blocks, also at infinity, hidden by unitary factors",
                    draw -> weierstrass(draw, 5, false)),
            Generator.of(
                    "singular",
                    HARD,
                    "Kronecker blocks hidden without rounding: any list of eigenvalues is wrong",
                    draw -> Pencil.kronecker(draw, draw.size())
                            .sheared(draw)
                            .toCase()
                            .tagged("singular-pencil")
                            .expecting(GeneralizedEigenExpected.SINGULAR)),
            Generator.of(
                            "nearly-singular",
                            HARD,
                            "A singular pencil moved by 1e-4 to 1e-7, which must not be called singular",
                            GeneralizedEigenGenerators::nearlySingular)
                    .sizes(2, 12),
            Generator.of(
                            "graded",
                            HARD,
                            "Rows, columns or both graded to 1e-16, which can make a regular pencil look singular",
                            GeneralizedEigenGenerators::graded)
                    .sizes(2, 12),
            Generator.of(
                            "norms-apart",
                            HARD,
                            "Gaussian matrices, each times 1e8 to 1e30 or its reciprocal: catches absolute thresholds",
                            draw -> scaled(draw, 8, 30))
                    .sizes(1, 8),
            Generator.of(
                            "near-overflow",
                            EXTREME,
                            "Gaussian matrices, each times 1e100 to 1e290 or its reciprocal",
                            draw -> scaled(draw, 100, 290))
                    .sizes(1, 8));

    static final List<Generator<GeneralizedEigen>> ALL =
            Stream.concat(OWN.stream(), DggevPencils.ALL.stream()).toList();

    static final List<Benchmark<GeneralizedEigen>> BENCHMARKS = Stream.of(
                    GAUSSIAN.benchmarks(4, 8, 16, 32, 48, 64, 100, 150, 200),
                    COMPLEX.benchmarks(8, 16, 32, 64, 100),
                    DEFINITE.benchmarks(8, 16, 32, 64, 128),
                    PLANTED.benchmarks(6, 12, 24, 48, 96),
                    LOW_RANK.benchmarks(8, 16, 32, 64, 128),
                    lehmer(128, 2, 32, 64, 126),
                    Benchmark.in("speed", GAUSSIAN.benchmarks(300)),
                    Benchmark.in("speed", lehmer(512, 2, 102, 202, 302, 402, 502)),
                    Benchmark.in("scale", GAUSSIAN.benchmarks(500)))
            .flatMap(List::stream)
            .toList();

    private GeneralizedEigenGenerators() {}

    private static List<Benchmark<GeneralizedEigen>> lehmer(int n, int... ranks) {
        return Arrays.stream(ranks)
                .mapToObj(r ->
                        Benchmark.of("lehmer-" + n + "-rank-" + r, () -> measured(ModelPencils.lehmerDiagonal(n, r))))
                .toList();
    }

    private static Case<GeneralizedEigen> measured(GeneralizedEigen problem) {
        return PencilCases.generalized(problem.a(), problem.b());
    }

    private static Pencil gaussian(Draw draw, boolean complex) {
        Pencil pencil = Pencil.gaussian(draw, complex);
        draw.assume(Lu.of(pencil.b()).reciprocalCondition() > 1e-8);
        return pencil;
    }

    private static Case<GeneralizedEigen> definite(Draw draw, int decades) {
        int n = draw.size();
        boolean complex = n <= 12 && draw.sometimes();
        Matrix q = draw.unitary(n, complex);
        return PencilCases.generalized(
                hermitianPart(draw.gaussian(n, n, complex)),
                hermitianPart(product(q.scaleColumns(Draw.grading(n, decades)), q.adjoint())));
    }

    private static Case<GeneralizedEigen> planted(Draw draw) {
        int n = draw.size();
        int infinite = draw.integer(-n, n - 1);
        double[] angles = Vectors.of(n, i -> Math.PI * (i + draw.uniform(0.25, 0.75)) / n);
        double[] alpha = Vectors.of(n, i -> i == infinite ? 1 : StrictMath.cos(angles[i]));
        double[] beta = Vectors.of(n, i -> i == infinite ? 0 : StrictMath.sin(angles[i]));
        return new Pencil(Matrices.diagonal(alpha), Matrices.diagonal(beta))
                .between(draw.conditioned(n, 3, false), draw.conditioned(n, 3, false))
                .toCase()
                .expecting(new GeneralizedEigenExpected(ComplexVector.real(alpha), ComplexVector.real(beta)));
    }

    /** A troubled matrix as A or as B, beside a well conditioned one. */
    private static Case<GeneralizedEigen> eitherWay(Draw draw, Function<Boolean, Matrix> troubled) {
        boolean complex = draw.sometimes();
        Pencil pencil =
                new Pencil(draw.conditioned(draw.size(), draw.severity(1, 99), complex), troubled.apply(complex));
        return (draw.coin() ? pencil : pencil.swapped()).toCase();
    }

    private static Case<GeneralizedEigen> model(Draw draw) {
        int n = draw.size();
        int r = draw.integer(1, n);
        int power = Integer.highestOneBit(n);
        GeneralizedEigen problem =
                switch (draw.integer(0, 3)) {
                    case 0 -> ModelPencils.lehmerDiagonal(n, r);
                    case 1 -> ModelPencils.lehmerTridiagonal(n, r);
                    case 2 -> ModelPencils.uniformBidiagonal(draw, r);
                    default -> ModelPencils.hadamard(draw, power, Math.min(r, power));
                };
        draw.assume(!ExactDeterminant.vanishes(problem.coefficients()));
        return measured(problem);
    }

    private static Case<GeneralizedEigen> weierstrass(Draw draw, int longest, boolean exact) {
        Weierstrass form = Weierstrass.draw(draw, draw.size(), longest, true);
        return form.toCase(exact ? form.pencil().sheared(draw) : form.pencil().rotated(draw, draw.sometimes()));
    }

    private static Case<GeneralizedEigen> nearlySingular(Draw draw) {
        Pencil singular = Pencil.kronecker(draw, draw.size()).rotated(draw, false);
        double distance = Draw.powerOfTen(-draw.severity(4, 7));
        Pencil moved =
                singular.map(x -> x.plus(draw.gaussian(x.rows(), x.cols()).times(distance)));
        draw.assume(
                !ScaledCoefficients.of(List.of(moved.a().negate(), moved.b())).isSingularWithin(1e-10));
        return moved.toCase();
    }

    private static Case<GeneralizedEigen> graded(Draw draw) {
        double[] d = Draw.grading(draw.size(), draw.severity(4, 16));
        Pencil g = gaussian(draw, draw.sometimes());
        Pencil built =
                switch (draw.integer(0, 3)) {
                    case 0 -> g.map(x -> x.scaleRows(d));
                    case 1 -> g.map(x -> x.scaleColumns(d));
                    case 2 -> g.map(x -> x.scaleRows(d).scaleColumns(d));
                    default -> new Pencil(g.a(), g.b().scaleRows(d).scaleColumns(d));
                };
        return built.toCase().tagged("graded", "badly-scaled");
    }

    private static Case<GeneralizedEigen> scaled(Draw draw, int mild, int harsh) {
        return gaussian(draw, draw.sometimes())
                .times(draw.scale(mild, harsh), draw.scale(mild, harsh))
                .toCase()
                .tagged("badly-scaled");
    }
}
