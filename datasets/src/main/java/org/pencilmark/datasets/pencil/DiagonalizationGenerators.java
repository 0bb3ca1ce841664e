package org.pencilmark.datasets.pencil;

import static org.pencilmark.datasets.Level.EXTREME;
import static org.pencilmark.datasets.Level.HARD;
import static org.pencilmark.datasets.Level.ORDINARY;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pencilmark.api.pencil.PencilDiagonalization;
import org.pencilmark.datasets.Benchmark;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Generator;
import org.pencilmark.datasets.Level;

/** The generators and the benchmark set of {@code pencil-diagonalization}. */
final class DiagonalizationGenerators {
    private static final Generator<PencilDiagonalization> GAUSSIAN =
            small("gaussian", ORDINARY, "Gaussian A and B, real or complex", draw -> of(draw, gaussian(draw)));
    private static final Generator<PencilDiagonalization> PLANTED = small(
            "planted",
            ORDINARY,
            "Equally spaced eigenvalues in [-2, 2], between Gaussian factors",
            draw -> of(ModelPencils.planted(draw, tolerance(draw))));
    private static final Generator<PencilDiagonalization> JORDAN = small(
            "jordan",
            HARD,
            "One nilpotent Jordan block, which only a perturbation makes diagonalizable",
            draw -> of(ModelPencils.jordan(draw.size(), tolerance(draw))).taggedIf(draw.size() > 1, "defective"));
    private static final Generator<PencilDiagonalization> ONE_INFINITE = small(
            "one-infinite",
            HARD,
            "A Gaussian pencil whose B is singular to rounding",
            draw -> of(ModelPencils.oneInfinite(draw, tolerance(draw))).tagged("singular-b"));

    static final List<Generator<PencilDiagonalization>> ALL = List.of(
            GAUSSIAN,
            PLANTED,
            JORDAN,
            ONE_INFINITE,
            small(
                    "weierstrass",
                    HARD,
                    "Jordan blocks, also at infinity, hidden by unitary factors",
                    DiagonalizationGenerators::weierstrass),
            small(
                    "singular",
                    HARD,
                    "Kronecker blocks hidden by unitary factors",
                    draw -> of(draw, Pencil.kronecker(draw, draw.size()).rotated(draw, false))
                            .tagged("singular-pencil", "singular-b")),
            small(
                    "tight",
                    HARD,
                    "A Gaussian pencil, at a tolerance of 1e-7 to 1e-10",
                    draw -> of(gaussian(draw), Draw.powerOfTen(-draw.severity(7, 10)))),
            small(
                    "norms-apart",
                    HARD,
                    "Gaussian matrices, each times 1e2 to 1e15 or its reciprocal",
                    draw -> scaled(draw, 2, 15)),
            small(
                    "near-overflow",
                    EXTREME,
                    "Gaussian matrices, each times 1e100 to 1e290 or its reciprocal",
                    draw -> scaled(draw, 100, 290)));

    static final List<Benchmark<PencilDiagonalization>> BENCHMARKS = Stream.of(GAUSSIAN, PLANTED, JORDAN, ONE_INFINITE)
            .flatMap(generator -> generator.benchmarks(3, 4, 6, 8, 12, 16, 24, 32).stream())
            .toList();

    private DiagonalizationGenerators() {}

    /** Spectral division takes thousands of factorizations even at these sizes. */
    private static Generator<PencilDiagonalization> small(
            String name, Level level, String description, Function<Draw, Case<PencilDiagonalization>> builder) {
        return Generator.of(name, level, description, builder).sizes(1, 7).costing(4);
    }

    private static double tolerance(Draw draw) {
        return Draw.powerOfTen(-draw.severity(2, 6));
    }

    private static Case<PencilDiagonalization> of(PencilDiagonalization problem) {
        return Case.of(PencilDiagonalization.KIND, problem);
    }

    private static Case<PencilDiagonalization> of(Pencil pencil, double tolerance) {
        return of(new PencilDiagonalization(pencil.a(), pencil.b(), tolerance));
    }

    private static Case<PencilDiagonalization> of(Draw draw, Pencil pencil) {
        return of(pencil, tolerance(draw));
    }

    private static Pencil gaussian(Draw draw) {
        return Pencil.gaussian(draw, draw.sometimes());
    }

    private static Case<PencilDiagonalization> weierstrass(Draw draw) {
        Weierstrass form = Weierstrass.draw(draw, draw.size(), draw.size(), true);
        return of(draw, form.pencil().rotated(draw, draw.sometimes()))
                .taggedIf(form.isDefective(), "defective")
                .taggedIf(form.blocksAt(Double.POSITIVE_INFINITY).length > 0, "singular-b");
    }

    private static Case<PencilDiagonalization> scaled(Draw draw, int mild, int harsh) {
        return of(draw, gaussian(draw).times(draw.scale(mild, harsh), draw.scale(mild, harsh)))
                .tagged("badly-scaled");
    }
}
