package org.pencilmark.datasets.polynomial;

import static org.pencilmark.datasets.Level.EXTREME;
import static org.pencilmark.datasets.Level.HARD;
import static org.pencilmark.datasets.Level.ORDINARY;

import java.util.List;
import java.util.stream.IntStream;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Status;
import org.pencilmark.api.polynomial.PolynomialInverse;
import org.pencilmark.datasets.Benchmark;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Generator;
import org.pencilmark.linalg.polynomial.MatrixPolynomial;

/** The generators and the benchmark set of {@code polynomial-inverse}. */
final class InverseGenerators {
    private static final Generator<PolynomialInverse> GAUSSIAN = Generator.of(
                    "gaussian",
                    ORDINARY,
                    "Gaussian coefficients",
                    draw -> of(Planted.gaussian(draw, draw.integer(1, 4)), true))
            .sizes(1, 10)
            .costing(2);

    static final List<Generator<PolynomialInverse>> ALL = List.of(
            GAUSSIAN,
            Generator.of(
                            "resolvent",
                            ORDINARY,
                            "zI - A for an integer A, which gives its characteristic polynomial",
                            draw -> of(
                                    new MatrixPolynomial(List.of(
                                            draw.integers(draw.size(), draw.size(), 3),
                                            Matrices.identity(draw.size()))),
                                    true))
                    .sizes(1, 8)
                    .costing(2),
            Generator.of(
                            "singular-leading",
                            HARD,
                            "The last coefficient has rank one",
                            InverseGenerators::singularLeading)
                    .sizes(2, 4)
                    .costing(2),
            Generator.of(
                            "scaled",
                            HARD,
                            "Gaussian coefficients, scaled so that the determinant's reach 2^100",
                            draw -> scaled(draw, 10, 100))
                    .sizes(1, 4)
                    .costing(2),
            Generator.of("near-overflow", EXTREME, "The same up to 2^800", draw -> scaled(draw, 300, 800))
                    .sizes(1, 4)
                    .costing(2));

    static final List<Benchmark<PolynomialInverse>> BENCHMARKS =
            GAUSSIAN.benchmarks(IntStream.rangeClosed(1, 30).toArray());

    private InverseGenerators() {}

    private static Case<PolynomialInverse> of(MatrixPolynomial p, boolean moderate) {
        return Case.of(PolynomialInverse.KIND, new PolynomialInverse(p.coefficients()))
                .taggedIf(moderate && p.order() * p.degree() <= 9, "small")
                .expecting(Status.SOLVED);
    }

    private static Case<PolynomialInverse> singularLeading(Draw draw) {
        int n = draw.size();
        Matrix leading = Matrix.of(n, n, (i, j) -> i == 0 ? 1 : 0);
        return of(new MatrixPolynomial(List.of(draw.conditioned(n, 3, false), draw.gaussian(n, n), leading)), true)
                .tagged("singular-leading");
    }

    private static Case<PolynomialInverse> scaled(Draw draw, int mild, int bound) {
        int n = draw.size();
        Planted planted = new Planted(Planted.gaussian(draw, draw.integer(1, 3)), List.of(), List.of());
        return of(planted.scaled(draw, mild / n, bound / n).p(), false).tagged("badly-scaled");
    }
}
