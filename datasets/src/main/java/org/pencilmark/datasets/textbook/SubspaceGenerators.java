package org.pencilmark.datasets.textbook;

import static org.pencilmark.datasets.Level.EXTREME;
import static org.pencilmark.datasets.Level.HARD;
import static org.pencilmark.datasets.Level.ORDINARY;
import static org.pencilmark.datasets.textbook.Models.generator;
import static org.pencilmark.linalg.Blas.product;

import java.util.List;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.textbook.Subspace;
import org.pencilmark.api.textbook.Subspace.Form;
import org.pencilmark.datasets.Benchmark;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Generator;
import org.pencilmark.datasets.Level;

/** The generators and the benchmark set of {@code subspace}. */
final class SubspaceGenerators {
    private static final Generator<Subspace> RANGE = generator(
            "range",
            ORDINARY,
            "The range of a matrix of chosen rank",
            draw -> planted(draw, Form.RANGE, draw.severity(2, 100)));
    private static final Generator<Subspace> NULL = generator(
            "null",
            ORDINARY,
            "The null space of a matrix of chosen rank",
            draw -> planted(draw, Form.NULL, draw.severity(2, 100)));
    private static final Generator<Subspace> SHARED = generator(
            "intersection", ORDINARY, "Two ranges that share chosen directions", SubspaceGenerators::intersection);

    static final List<Generator<Subspace>> ALL = List.of(
            RANGE,
            NULL,
            SHARED,
            generator(
                    "low-rank",
                    ORDINARY,
                    "An integer matrix of deficient rank, with a tolerance at times",
                    SubspaceGenerators::lowRank),
            generator(
                            "dependent-first",
                            ORDINARY,
                            "The first two columns are equal: catches QR without pivoting",
                            SubspaceGenerators::dependentFirst)
                    .sizes(3, 7),
            generator(
                    "ill-conditioned",
                    HARD,
                    "Singular values down to 1e-8: catches a rank that is cut too early",
                    draw -> planted(draw, eitherForm(draw), Models.harsh(draw) / 10)),
            generator(
                    "scaled",
                    HARD,
                    "Entries near 2^-100 or 2^100: catches absolute thresholds",
                    draw -> scaled(draw, HARD)),
            generator("near-overflow", EXTREME, "Entries near 2^-960 or 2^960", draw -> scaled(draw, EXTREME)));

    static final List<Benchmark<Subspace>> BENCHMARKS = Models.benchmarks(
                    List.of(RANGE, NULL, SHARED), 10, 15, 20, 30, 40, 50, 60, 80, 100, 150)
            .toList();

    private SubspaceGenerators() {}

    private static Form eitherForm(Draw draw) {
        return draw.coin() ? Form.RANGE : Form.NULL;
    }

    private static Case<Subspace> ofRank(Subspace problem, int rank) {
        Matrix a = problem.a();
        return Models.described(Case.of(Subspace.KIND, problem), a)
                .taggedIf(rank < Math.min(a.rows(), a.cols()), "rank-deficient")
                .expecting(new SubspaceExpected(problem.form() == Form.RANGE ? rank : a.cols() - rank));
    }

    private static Case<Subspace> planted(Draw draw, Form form, double condition) {
        int side = Models.side(draw);
        int rank = draw.integer(1, side);
        return ofRank(
                new Subspace(
                        draw.eitherWay(Models.planted(draw, draw.size(), side, rank, condition)
                                .a()),
                        form),
                rank);
    }

    private static Case<Subspace> lowRank(Draw draw) {
        int side = Models.side(draw);
        int rank = draw.integer(0, side - 1);
        Subspace problem = new Subspace(draw.eitherWay(Models.ofRank(draw, draw.size(), side, rank)), eitherForm(draw));
        return ofRank(draw.coin() ? problem.withTolerance(Models.TOLERANCE) : problem, rank);
    }

    private static Case<Subspace> dependentFirst(Draw draw) {
        int rank = draw.size() - 1;
        Matrix rest = Models.ofRank(draw, draw.size(), rank, rank);
        return ofRank(
                new Subspace(Matrices.sideBySide(rest.column(0), rest), Form.RANGE).withTolerance(Models.TOLERANCE),
                rank);
    }

    /** Two runs of the columns of a regular matrix, which overlap or not, each mixed within itself. */
    private static Case<Subspace> intersection(Draw draw) {
        int n = draw.size();
        boolean complex = Models.complex(draw);
        Matrix directions = draw.conditioned(n, 10, complex);
        int first = draw.integer(1, n);
        int second = draw.integer(1, n);
        Matrix a = product(directions.columns(0, first), draw.conditioned(first, 3, complex));
        Matrix b = product(directions.columns(n - second, n), draw.conditioned(second, 3, complex));
        return Case.of(Subspace.KIND, Subspace.intersection(a, b))
                .expecting(new SubspaceExpected(Math.max(0, first + second - n)));
    }

    private static Case<Subspace> scaled(Draw draw, Level level) {
        Case<Subspace> plain =
                draw.oneOf(List.of(RANGE, NULL, SHARED)).builder().apply(draw);
        return plain.withProblem(plain.problem().map(matrix -> matrix.scalb(Models.exponent(draw, level))))
                .expecting(plain.expected().orElseThrow());
    }
}
