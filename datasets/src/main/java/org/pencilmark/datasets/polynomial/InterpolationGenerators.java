package org.pencilmark.datasets.polynomial;

import static org.pencilmark.datasets.Level.EXTREME;
import static org.pencilmark.datasets.Level.HARD;
import static org.pencilmark.datasets.Level.ORDINARY;
import static org.pencilmark.linalg.Blas.product;

import java.util.List;
import java.util.stream.IntStream;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Status;
import org.pencilmark.api.polynomial.BlockInterpolation;
import org.pencilmark.api.polynomial.Side;
import org.pencilmark.datasets.Benchmark;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Generator;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.polynomial.MatrixPolynomial;
import org.pencilmark.linalg.polynomial.SolventSpectra;

/** The generators and the benchmark set of {@code block-interpolation}. */
final class InterpolationGenerators {
    private static final Generator<BlockInterpolation> ANNULI = Generator.of(
                    "annuli",
                    ORDINARY,
                    "Nodes with eigenvalues in separate annuli, and the values of a Gaussian polynomial",
                    draw -> planted(draw, 0))
            .sizes(1, 6);

    static final List<Generator<BlockInterpolation>> ALL = List.of(
            ANNULI,
            Generator.of(
                            "singular",
                            HARD,
                            "Two integer nodes whose difference is singular, with values that no polynomial takes",
                            InterpolationGenerators::singular)
                    .sizes(1, 5)
                    .costing(2),
            Generator.of(
                            "scaled",
                            HARD,
                            "Annuli, with nodes scaled by up to 2^30",
                            draw -> planted(draw, draw.sign() * draw.severity(5, 30)))
                    .sizes(1, 5)
                    .costing(2),
            Generator.of(
                            "near-overflow",
                            EXTREME,
                            "Annuli, with nodes scaled by up to 2^300",
                            draw -> planted(draw, draw.sign() * draw.severity(100, 300)))
                    .sizes(1, 5)
                    .costing(2));

    static final List<Benchmark<BlockInterpolation>> BENCHMARKS =
            ANNULI.benchmarks(IntStream.rangeClosed(1, 30).map(k -> 3 * k).toArray());

    private InterpolationGenerators() {}

    private static Case<BlockInterpolation> planted(Draw draw, int exponent) {
        int d = Planted.degree(draw);
        List<Matrix> nodes = Planted.annuli(draw, d, 2, draw.coin());
        draw.assume(IntStream.rangeClosed(1, d)
                .allMatch(k -> SolventSpectra.independence(nodes.subList(0, k), k) > 1e-3));
        MatrixPolynomial c = Planted.gaussian(draw, d - 1);
        Side side = draw.oneOf(List.of(Side.values()));
        BlockInterpolation problem = new BlockInterpolation(
                side.onTheRight(nodes.stream().map(x -> x.scalb(exponent)).toList()),
                side.onTheRight(nodes.stream().map(c::accuratelyAt).toList()),
                side);
        return Case.of(BlockInterpolation.KIND, problem)
                .tagged("nested-regular")
                .taggedIf(exponent != 0, "badly-scaled")
                .expecting(new InterpolationExpected(side.onTheRight(
                        MatrixPolynomial.of(d - 1, k -> c.coefficient(k).scalb(-k * exponent))
                                .coefficients())));
    }

    /** C_1 (X_2 - X_1) would have to be I. */
    private static Case<BlockInterpolation> singular(Draw draw) {
        int n = draw.size();
        Matrix x = draw.integers(n, n, 3);
        Matrix difference = product(
                draw.integers(n, n, 2),
                Matrices.diagonal(Vectors.of(n, i -> Math.min(i, 1))),
                draw.unimodular(n).matrix());
        return Case.of(
                        BlockInterpolation.KIND,
                        new BlockInterpolation(
                                List.of(x, x.plus(difference)),
                                List.of(Matrices.zeros(n, n), Matrices.identity(n)),
                                Side.RIGHT))
                .expecting(Status.NO_SOLUTION);
    }
}
