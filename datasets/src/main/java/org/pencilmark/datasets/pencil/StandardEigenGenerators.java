package org.pencilmark.datasets.pencil;

import static org.pencilmark.datasets.Level.EXTREME;
import static org.pencilmark.datasets.Level.HARD;
import static org.pencilmark.datasets.Level.ORDINARY;
import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Definiteness.hermitianPart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.pencil.StandardEigen;
import org.pencilmark.datasets.Benchmark;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Gallery;
import org.pencilmark.datasets.Generator;
import org.pencilmark.linalg.Hessenberg;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Vectors;

/** The generators and the benchmark set of {@code standard-eigen}. */
final class StandardEigenGenerators {
    private static final Generator<StandardEigen> GAUSSIAN = Generator.of(
            "gaussian",
            ORDINARY,
            "Real Gaussian entries: simple eigenvalues, most in conjugate pairs",
            draw -> of(square(draw, false)));
    private static final Generator<StandardEigen> COMPLEX =
            Generator.of("complex-gaussian", ORDINARY, "Complex Gaussian entries", draw -> of(square(draw, true)));
    private static final Generator<StandardEigen> SYMMETRIC = Generator.of(
            "symmetric", ORDINARY, "A real symmetric Gaussian matrix", draw -> of(hermitianPart(square(draw, false))));
    private static final Generator<StandardEigen> HERMITIAN = Generator.of(
            "hermitian",
            ORDINARY,
            "A complex Hermitian Gaussian matrix",
            draw -> of(hermitianPart(square(draw, true))));
    private static final Generator<StandardEigen> PLANTED = Generator.of(
            "planted",
            ORDINARY,
            "Known distinct eigenvalues, hidden by a similarity of condition 10",
            StandardEigenGenerators::planted);

    static final List<Generator<StandardEigen>> ALL = List.of(
            GAUSSIAN.sizes(1, 24),
            COMPLEX,
            SYMMETRIC.sizes(1, 24),
            HERMITIAN,
            PLANTED,
            Generator.of(
                            "tiny",
                            HARD,
                            "A Gaussian matrix times 1e-8 to 1e-30: catches absolute thresholds",
                            draw -> scaled(draw, Draw.powerOfTen(-draw.severity(8, 30))))
                    .sizes(1, 8),
            Generator.of(
                            "huge",
                            HARD,
                            "A Gaussian matrix times 1e8 to 1e30",
                            draw -> scaled(draw, Draw.powerOfTen(draw.severity(8, 30))))
                    .sizes(1, 8),
            Generator.of(
                    "multiple",
                    HARD,
                    "A Hermitian matrix with repeated eigenvalues, whose vectors must stay independent",
                    StandardEigenGenerators::multiple),
            Generator.of(
                    "jordan-exact",
                    HARD,
                    "Jordan blocks hidden without rounding, by an integer similarity",
                    draw -> jordan(draw, true)),
            Generator.of(
                    "jordan-rotated",
                    HARD,
                    "Jordan blocks hidden by a unitary similarity",
                    draw -> jordan(draw, false)),
            Generator.of(
                            "graded",
                            HARD,
                            "D G D, D G, D J D^-1 or the Hessenberg form of D G, with D graded to 1e-16",
                            StandardEigenGenerators::graded)
                    .sizes(2, 12),
            Generator.of(
                            "spread",
                            HARD,
                            "Entries whose sizes range from 1e-12 to 1e12",
                            StandardEigenGenerators::spread)
                    .sizes(2, 12),
            Generator.of(
                            "nearly-triangular",
                            HARD,
                            "A triangular matrix with 1e-30 in the corner, which misleads balancing",
                            StandardEigenGenerators::nearlyTriangular)
                    .sizes(2, 12),
            Generator.of(
                            "classical",
                            HARD,
                            "All ones, Frank, Grcar, a companion matrix, or tridiag(1/64, 0, 1)",
                            StandardEigenGenerators::classical)
                    .sizes(1, 24),
            Generator.of(
                            "near-overflow",
                            EXTREME,
                            "A Gaussian matrix times 1e150 to 1e290, or their reciprocals",
                            draw -> scaled(draw, draw.scale(150, 290)))
                    .sizes(1, 8));

    static final List<Benchmark<StandardEigen>> BENCHMARKS = Stream.of(
                    GAUSSIAN.benchmarks(4, 8, 16, 32, 48, 64, 100, 150, 200),
                    SYMMETRIC.benchmarks(4, 8, 16, 32, 48, 64, 100, 150, 200),
                    PLANTED.benchmarks(6, 12, 24, 48, 96),
                    COMPLEX.benchmarks(8, 16, 32, 64),
                    HERMITIAN.benchmarks(8, 16, 32, 64),
                    Benchmark.in("scale", GAUSSIAN.benchmarks(500)))
            .flatMap(List::stream)
            .toList();

    private StandardEigenGenerators() {}

    private static Case<StandardEigen> of(Matrix a) {
        return Case.of(StandardEigen.KIND, new StandardEigen(a));
    }

    private static Case<StandardEigen> of(Matrix a, ComplexVector eigenvalues) {
        return of(a).expecting(new StandardEigenExpected(eigenvalues));
    }

    private static Matrix square(Draw draw, boolean complex) {
        return draw.gaussian(draw.size(), draw.size(), complex);
    }

    private static Case<StandardEigen> planted(Draw draw) {
        int n = draw.size();
        double[] values = Vectors.of(n, i -> i - n / 2.0 + draw.uniform(0, 0.5));
        Matrix x = draw.conditioned(n, 10, false);
        return of(Lu.of(x).solveFromRight(x.scaleColumns(values)), ComplexVector.real(values));
    }

    private static Case<StandardEigen> scaled(Draw draw, double scale) {
        Matrix g = square(draw, draw.sometimes());
        draw.assume(g.maxAbs() > 0);
        return of((draw.sometimes() ? hermitianPart(g) : g).times(scale)).tagged("badly-scaled");
    }

    private static Case<StandardEigen> multiple(Draw draw) {
        double[] values = Vectors.of(draw.size(), i -> draw.integer(-1, 2));
        Matrix q = draw.unitary(draw.size(), draw.sometimes());
        return of(hermitianPart(product(q.scaleColumns(values), q.adjoint())), ComplexVector.real(values));
    }

    private static Matrix jordanForm(Draw draw) {
        List<Matrix> blocks = new ArrayList<>();
        for (int left = draw.size(); left > 0; ) {
            int size = draw.integer(1, Math.min(left, 6));
            blocks.add(Gallery.jordanBlock(size, draw.integer(-1, 2)));
            left -= size;
        }
        return Matrices.blockDiagonal(blocks);
    }

    private static boolean isDiagonal(Matrix a) {
        return a.equals(Matrices.diagonal(a.diagonal()));
    }

    private static Case<StandardEigen> jordan(Draw draw, boolean exact) {
        Matrix j = jordanForm(draw);
        return of(PencilCases.hidden(draw, j, exact), j.diagonal()).taggedIf(!isDiagonal(j), "defective");
    }

    private static Case<StandardEigen> graded(Draw draw) {
        double[] d = Draw.grading(draw.size(), draw.severity(6, 16));
        Matrix g = square(draw, draw.sometimes());
        Case<StandardEigen> built =
                switch (draw.integer(0, 4)) {
                    case 0 -> of(g.scaleRows(d).scaleColumns(d));
                    case 1 -> of(hermitianPart(g.scaleRows(d).scaleColumns(d)));
                    case 2 -> of(g.scaleRows(d));
                    case 3 -> of(Hessenberg.of(g.scaleRows(d)).h());
                    default -> {
                        Matrix j = Gallery.jordanBlock(draw.size(), draw.integer(-1, 2));
                        yield of(j.scaleRows(d).scaleColumns(Vectors.map(d, x -> 1 / x)), j.diagonal());
                    }
                };
        return built.tagged("graded", "badly-scaled");
    }

    private static Case<StandardEigen> spread(Draw draw) {
        int decades = draw.severity(4, 12);
        return of(Matrix.of(
                        draw.size(),
                        draw.size(),
                        (i, j) -> draw.gaussian() * Draw.powerOfTen(draw.integer(-decades, decades))))
                .tagged("badly-scaled");
    }

    private static Case<StandardEigen> nearlyTriangular(Draw draw) {
        int n = draw.size();
        double corner = Draw.powerOfTen(-draw.severity(10, 30));
        return of(Matrix.of(n, n, (i, j) -> i <= j ? draw.gaussian() : i == n - 1 && j == 0 ? corner : 0))
                .tagged("badly-scaled");
    }

    private static Case<StandardEigen> classical(Draw draw) {
        int n = draw.size();
        return switch (draw.integer(0, 4)) {
            case 0 -> of(Matrix.of(n, n, (i, j) -> 1), ComplexVector.real(Vectors.of(n, i -> i == 0 ? n : 0)));
            case 1 -> of(Gallery.frank(n));
            case 2 -> of(Gallery.grcar(n));
            case 3 -> of(Matrix.of(n, n, (i, j) -> i == 0 ? draw.gaussian() : i == j + 1 ? 1 : 0));
            default ->
                of(
                        Gallery.tridiagonal(n, 1.0 / 64, 0, 1).toDense(),
                        ComplexVector.real(Vectors.of(n, k -> Math.cos((k + 1) * Math.PI / (n + 1)) / 4)));
        };
    }
}
