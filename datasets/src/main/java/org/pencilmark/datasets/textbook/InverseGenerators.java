package org.pencilmark.datasets.textbook;

import static org.pencilmark.datasets.Level.EXTREME;
import static org.pencilmark.datasets.Level.HARD;
import static org.pencilmark.datasets.Level.ORDINARY;
import static org.pencilmark.datasets.textbook.Models.generator;
import static org.pencilmark.linalg.Blas.product;

import java.util.List;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Status;
import org.pencilmark.api.textbook.MatrixInverse;
import org.pencilmark.api.textbook.MatrixInverse.Form;
import org.pencilmark.datasets.Benchmark;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Gallery;
import org.pencilmark.datasets.Generator;
import org.pencilmark.datasets.Level;
import org.pencilmark.linalg.Lu;

/** The generators and the benchmark set of {@code matrix-inverse}. */
final class InverseGenerators {
    private static final Generator<MatrixInverse> MILD = generator(
            "well-conditioned",
            ORDINARY,
            "A condition number up to 100, and a known inverse",
            draw -> regular(draw, draw.severity(2, 100)));
    private static final Generator<MatrixInverse> DEFINITE = generator(
            "definite",
            ORDINARY,
            "Hermitian positive definite, with a tolerance",
            draw -> of(new MatrixInverse(Models.definite(draw, draw.severity(10, 100)), Form.INVERSE)
                    .withTolerance(Models.TOLERANCE)));
    private static final Generator<MatrixInverse> PENROSE = generator(
            "moore-penrose",
            ORDINARY,
            "Any shape and rank, with a known pseudoinverse",
            draw -> penrose(draw, draw.severity(2, 30)));
    private static final Generator<MatrixInverse> GROUP = generator(
            "group", ORDINARY, "A regular part and a zero part, hidden by a similarity", InverseGenerators::group);
    private static final Generator<MatrixInverse> ILL = generator(
            "ill-conditioned", HARD, "A condition number up to 1e9", draw -> regular(draw, Models.harsh(draw)));

    static final List<Generator<MatrixInverse>> ALL = List.of(
            MILD,
            DEFINITE,
            PENROSE,
            GROUP,
            generator(
                            "first-pivot",
                            ORDINARY,
                            "The first entry is 0 or 1e-18",
                            draw -> of(new MatrixInverse(Models.badFirstPivot(draw), Form.INVERSE)))
                    .sizes(2, 7),
            generator(
                    "low-rank",
                    ORDINARY,
                    "The pseudoinverse of an integer matrix of deficient rank",
                    InverseGenerators::lowRank),
            ILL,
            generator(
                    "ill-conditioned-penrose",
                    HARD,
                    "Singular values down to 1e-9: catches a rank that is cut too early",
                    draw -> penrose(draw, Models.harsh(draw))),
            generator("graded", HARD, "Rows or columns scaled down to 2^-70", InverseGenerators::graded)
                    .sizes(2, 7),
            generator(
                    "singular",
                    HARD,
                    "An exactly singular integer matrix",
                    draw -> none(Models.ofRank(draw, draw.size(), draw.size(), draw.size() - 1), Form.INVERSE)),
            generator(
                            "index-two",
                            HARD,
                            "A hidden Jordan block at 0, so that there is no group inverse",
                            InverseGenerators::indexTwo)
                    .sizes(2, 6),
            generator(
                    "scaled",
                    HARD,
                    "Entries near 2^-100 or 2^100: catches absolute thresholds",
                    draw -> scaled(draw, HARD)),
            generator("near-overflow", EXTREME, "Entries near 2^-960 or 2^960", draw -> scaled(draw, EXTREME)));

    static final List<Benchmark<MatrixInverse>> BENCHMARKS = Models.benchmarks(
                    List.of(MILD, DEFINITE, PENROSE, GROUP, ILL), 10, 20, 40, 60, 100, 150)
            .toList();

    private InverseGenerators() {}

    private static Case<MatrixInverse> of(MatrixInverse problem) {
        return Models.described(Case.of(MatrixInverse.KIND, problem), problem.a());
    }

    private static Case<MatrixInverse> none(Matrix a, Form form) {
        return of(new MatrixInverse(a, form))
                .tagged("rank-deficient", "unsolvable")
                .expecting(Status.NO_SOLUTION);
    }

    private static Case<MatrixInverse> regular(Draw draw, double condition) {
        Models.Planted planted = Models.planted(draw, draw.size(), draw.size(), draw.size(), condition);
        return of(new MatrixInverse(planted.a(), Form.INVERSE)).expecting(new InverseExpected(planted.pseudoinverse()));
    }

    private static Case<MatrixInverse> penrose(Draw draw, double condition) {
        int side = Models.side(draw);
        int rank = draw.coin() ? side : draw.integer(1, side);
        boolean tall = draw.coin();
        Models.Planted planted =
                Models.planted(draw, tall ? draw.size() : side, tall ? side : draw.size(), rank, condition);
        return of(new MatrixInverse(planted.a(), Form.MOORE_PENROSE))
                .taggedIf(rank < side, "rank-deficient")
                .expecting(new InverseExpected(planted.pseudoinverse()));
    }

    private static Case<MatrixInverse> lowRank(Draw draw) {
        int side = Models.side(draw);
        Matrix a = draw.eitherWay(Models.ofRank(draw, draw.size(), side, draw.integer(0, side - 1)));
        return of(new MatrixInverse(a, Form.MOORE_PENROSE)).tagged("rank-deficient");
    }

    private static Case<MatrixInverse> group(Draw draw) {
        int n = draw.size();
        int rank = draw.integer(1, n);
        boolean complex = Models.complex(draw);
        Matrix s = draw.conditioned(n, 3, complex);
        Matrix range = s.columns(0, rank);
        Matrix dual = Lu.of(s).inverse().block(0, rank, 0, n);
        Matrix core = draw.conditioned(rank, 5, complex);
        return of(new MatrixInverse(product(range, core, dual), Form.GROUP))
                .taggedIf(rank < n, "rank-deficient")
                .expecting(new InverseExpected(product(range, Lu.of(core).solve(dual))));
    }

    private static Case<MatrixInverse> indexTwo(Draw draw) {
        Draw.Unimodular s = draw.unimodular(draw.size());
        Matrix form = Matrices.blockDiagonal(Gallery.jordanBlock(2, 0), Matrices.identity(draw.size() - 2));
        return none(s.similar(form), Form.GROUP);
    }

    private static Case<MatrixInverse> graded(Draw draw) {
        Matrix a = Models.mild(draw, Models.complex(draw)).scaleRows(Models.grading(draw, draw.size()));
        return of(new MatrixInverse(draw.eitherWay(a), Form.INVERSE)).tagged("badly-scaled");
    }

    private static Case<MatrixInverse> scaled(Draw draw, Level level) {
        Case<MatrixInverse> plain =
                draw.oneOf(List.of(MILD, PENROSE, GROUP)).builder().apply(draw);
        int exponent = Models.exponent(draw, level);
        Matrix x = plain.expected(InverseExpected.class).orElseThrow().x();
        return plain.withProblem(plain.problem().withMatrix(plain.problem().a().scalb(exponent)))
                .expecting(new InverseExpected(x.scalb(-exponent)));
    }
}
