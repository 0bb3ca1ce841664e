package org.pencilmark.datasets.pencil;

import static org.pencilmark.datasets.Level.EXTREME;
import static org.pencilmark.datasets.Level.HARD;
import static org.pencilmark.datasets.Level.ORDINARY;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.pencil.JordanStructure;
import org.pencilmark.datasets.Benchmark;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Gallery;
import org.pencilmark.datasets.Generator;

/** The generators and the benchmark set of {@code jordan-structure}. */
final class JordanGenerators {
    private static final Generator<JordanStructure> MATRIX = Generator.of(
            "matrix",
            ORDINARY,
            "Jordan blocks of sizes up to 4, hidden by a unitary similarity",
            draw -> matrix(draw, false));
    private static final Generator<JordanStructure> PENCIL = Generator.of(
            "pencil",
            ORDINARY,
            "Jordan blocks of sizes up to 4, also at infinity, hidden by unitary factors",
            draw -> pencil(draw, 4, plain -> plain.rotated(draw, draw.sometimes())));
    private static final Generator<JordanStructure> TWO_CELLS = Generator.of(
            "two-cells",
            HARD,
            "Yalamov and Mitrouli's integer matrix with two long blocks",
            JordanGenerators::twoCells);

    static final List<Generator<JordanStructure>> ALL = List.of(
            MATRIX,
            PENCIL,
            Generator.of(
                    "complex-point",
                    ORDINARY,
                    "A pencil whose eigenvalues are moved off the real axis",
                    JordanGenerators::complexPoint),
            Generator.of(
                    "integer-matrix",
                    HARD,
                    "Jordan blocks hidden without rounding by an integer similarity",
                    draw -> matrix(draw, true)),
            Generator.of(
                    "integer-pencil",
                    HARD,
                    "Jordan blocks, also at infinity, hidden without rounding by integer factors",
                    draw -> pencil(draw, 4, plain -> plain.sheared(draw))),
            Generator.of(
                            "long-chains",
                            HARD,
                            "Jordan blocks of sizes up to 8, hidden by orthogonal factors",
                            draw -> pencil(draw, 8, plain -> plain.rotated(draw, false)))
                    .sizes(5, 16)
                    .costing(2),
            TWO_CELLS.sizes(2, 24).costing(2),
            Generator.of(
                            "close-neighbour",
                            HARD,
                            "A simple eigenvalue 0.1 to 0.001 away from a Jordan block, which must not absorb it",
                            JordanGenerators::neighbour)
                    .sizes(2, 5),
            Generator.of(
                    "badly-scaled",
                    HARD,
                    "A and B each times 2^20 to 2^100 or its reciprocal",
                    draw -> scaled(draw, 20, 100)),
            Generator.of(
                    "near-overflow", EXTREME, "Entries up to 2^950 or down to 2^-950", draw -> scaled(draw, 500, 950)));

    static final List<Benchmark<JordanStructure>> BENCHMARKS = Stream.of(
                    MATRIX.benchmarks(4, 8, 12, 16, 24, 32, 48, 64, 96, 128, 200),
                    PENCIL.benchmarks(4, 8, 12, 16, 24, 32, 48, 64, 96, 128, 200),
                    TWO_CELLS.benchmarks(4, 8, 12, 16, 24, 32, 40, 60, 80))
            .flatMap(List::stream)
            .toList();

    private JordanGenerators() {}

    private static Case<JordanStructure> of(JordanStructure problem, int... blocks) {
        return Case.of(JordanStructure.KIND, problem).expecting(new JordanExpected(blocks));
    }

    private static Case<JordanStructure> of(JordanStructure problem, Weierstrass form) {
        return of(problem, form.blocksAt(problem.point().re()))
                .taggedIf(form.cells().stream().allMatch(cell -> cell.size() <= 4), "short-chains");
    }

    /** Mostly an eigenvalue. */
    private static Complex point(Draw draw, Weierstrass form) {
        return Complex.of(
                draw.integer(0, 7) == 0 ? -1 : draw.oneOf(form.cells()).eigenvalue());
    }

    private static Case<JordanStructure> matrix(Draw draw, boolean exact) {
        Weierstrass form = Weierstrass.draw(draw, draw.size(), 4, false);
        Matrix a = PencilCases.hidden(draw, form.pencil().a(), exact);
        return of(new JordanStructure(a, point(draw, form)), form);
    }

    private static Case<JordanStructure> pencil(Draw draw, int longest, UnaryOperator<Pencil> hide) {
        Weierstrass form = Weierstrass.draw(draw, draw.size(), longest, true);
        Pencil hidden = hide.apply(form.pencil());
        return of(new JordanStructure(hidden.a(), hidden.b(), point(draw, form)), form);
    }

    /** The same structure, in a problem that is equivalent. */
    private static Case<JordanStructure> moved(
            Case<JordanStructure> original, Matrix a, Matrix b, UnaryOperator<Complex> move) {
        Complex point = original.problem().point();
        return original.withProblem(new JordanStructure(a, b, point.isFinite() ? move.apply(point) : point))
                .expecting(original.expected().orElseThrow());
    }

    private static Case<JordanStructure> complexPoint(Draw draw) {
        Case<JordanStructure> real = PENCIL.builder().apply(draw);
        Complex turn = Complex.polar(1, draw.uniform(1, 2));
        return moved(real, real.problem().a().times(turn), real.problem().bOrIdentity(), turn::times);
    }

    /** The point is a double, so the two scales are at most 2^950 apart. */
    private static Case<JordanStructure> scaled(Draw draw, int mild, int harsh) {
        Case<JordanStructure> plain = PENCIL.builder().apply(draw);
        int ofA = draw.sign() * draw.severity(mild, harsh);
        int ofB = ofA * draw.integer(Math.abs(ofA) < 400 ? -1 : 0, 1);
        return moved(
                        plain,
                        plain.problem().a().scalb(ofA),
                        plain.problem().bOrIdentity().scalb(ofB),
                        z -> z.scalb(ofA - ofB))
                .tagged("badly-scaled");
    }

    private static Case<JordanStructure> twoCells(Draw draw) {
        int m = draw.size() / 2;
        return of(new JordanStructure(ModelPencils.twoCells(m), Complex.of(draw.integer(1, 2))), m);
    }

    private static Case<JordanStructure> neighbour(Draw draw) {
        int n = draw.size();
        Matrix plain = Matrices.blockDiagonal(
                Gallery.jordanBlock(n - 1, 1), Matrices.diagonal(1 + Draw.powerOfTen(-draw.severity(1, 3))));
        int[] order = draw.permutation(n);
        return of(new JordanStructure(plain.select(order, order), Complex.ONE), n - 1)
                .tagged("close-neighbour");
    }
}
