package org.pencilmark.datasets.hamiltonian;

import static org.pencilmark.datasets.Level.EXTREME;
import static org.pencilmark.datasets.Level.HARD;
import static org.pencilmark.datasets.Level.ORDINARY;
import static org.pencilmark.linalg.Blas.product;

import java.util.List;
import java.util.stream.IntStream;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.hamiltonian.SymplecticQr;
import org.pencilmark.datasets.Benchmark;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Generator;
import org.pencilmark.linalg.Vectors;

/** The generators and benchmark problems of {@code symplectic-qr}. */
final class SymplecticQrGenerators {
    static final List<Generator<SymplecticQr>> ALL = List.of(
            Generator.of("gaussian", ORDINARY, "Gaussian entries", d -> of(gaussian(d))),
            Generator.of("isotropic", ORDINARY, "a basis of an isotropic subspace", SymplecticQrGenerators::isotropic),
            Generator.of(
                    "sparse",
                    HARD,
                    "mostly zeros, so that reflections have nothing to clear",
                    d -> of(Matrix.of(2 * d.size(), d.integer(1, d.size()), (i, j) -> d.sometimes() ? d.sign() : 0))),
            Generator.of("repeated-column", HARD, "the last column repeats the first", SymplecticQrGenerators::repeated)
                    .sizes(2, 12),
            Generator.of(
                    "ill-conditioned",
                    HARD,
                    "nearly dependent columns, on which Gram-Schmidt fails",
                    d -> of(product(
                            d.gaussian(2 * d.size(), d.size()),
                            d.conditioned(d.size(), Draw.powerOfTen(d.severity(4, 14)), false)))),
            Generator.of("scaled-columns", HARD, "each column times up to 1e30 either way", d -> scaled(d, 30)),
            Generator.of(
                    "far-scaled-columns", EXTREME, "each column times up to 1e280 either way", d -> scaled(d, 280)));

    static final List<Benchmark<SymplecticQr>> BENCHMARKS = IntStream.of(1, 2, 4)
            .mapToObj(share -> Generator.<SymplecticQr>of(
                    "aspect-" + 2 * share, ORDINARY, "", d -> of(d.gaussian(2 * d.size(), d.size() / share))))
            .flatMap(generator -> generator.benchmarks(4, 8, 12, 16, 24, 32, 48, 64, 96, 128).stream())
            .toList();

    private SymplecticQrGenerators() {}

    private static Case<SymplecticQr> of(Matrix a) {
        return Case.of(SymplecticQr.KIND, new SymplecticQr(a));
    }

    private static Matrix gaussian(Draw draw) {
        return draw.gaussian(2 * draw.size(), draw.integer(1, draw.size()));
    }

    private static Case<SymplecticQr> isotropic(Draw draw) {
        int k = draw.integer(1, draw.size());
        return of(product(RandomBlocks.symplectic(draw, draw.size()).columns(0, k), draw.gaussian(k, k)))
                .tagged("isotropic");
    }

    private static Case<SymplecticQr> repeated(Draw draw) {
        Matrix a = draw.gaussian(2 * draw.size(), draw.integer(1, draw.size() - 1));
        return of(Matrices.sideBySide(a, a.column(0))).tagged("rank-deficient");
    }

    private static Case<SymplecticQr> scaled(Draw draw, int decades) {
        Matrix a = gaussian(draw);
        return of(a.scaleColumns(Vectors.of(a.cols(), j -> draw.scale(3, draw.integer(3, decades)))))
                .tagged("badly-scaled");
    }
}
