package org.pencilmark.datasets.pencil;

import static org.pencilmark.datasets.Level.EXTREME;
import static org.pencilmark.datasets.Level.HARD;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.pencilmark.api.ExactDeterminant;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.pencil.GeneralizedEigen;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Gallery;
import org.pencilmark.datasets.Generator;
import org.pencilmark.linalg.Vectors;

/** The types of pencil on which LAPACK tests its DGGEV. Each comes plain, or hidden by orthogonal factors. */
final class DggevPencils {
    static final List<Generator<GeneralizedEigen>> ALL = List.of(
            Generator.of(
                    "dggev-zero-identity",
                    HARD,
                    "(0, 0), (I, 0), (0, I) or (I, I), plain or rotated",
                    draw -> plainOrHidden(draw, zeroOrIdentity(draw))),
            Generator.of(
                    "dggev-jordan",
                    HARD,
                    "Transposed nilpotent blocks in both matrices, in the same place or apart, plain or rotated",
                    draw -> plainOrHidden(draw, jordan(draw))),
            Generator.of(
                    "dggev-graded",
                    HARD,
                    "Diagonal or triangular pairs with graded diagonals and zeros in both, plain or rotated",
                    draw -> plainOrHidden(draw, graded(draw))),
            Generator.of(
                    "dggev-scaled",
                    EXTREME,
                    "Those graded pairs, with each matrix near overflow or underflow",
                    DggevPencils::scaled));

    private DggevPencils() {}

    private static Pencil zeroOrIdentity(Draw draw) {
        Matrix identity = Matrices.identity(draw.size());
        return new Pencil(identity, identity).times(draw.integer(0, 1), draw.integer(0, 1));
    }

    private static Pencil jordan(Draw draw) {
        int n = draw.size();
        Matrix j = Gallery.jordanBlock(n, 0);
        Pencil upper = draw.coin()
                ? new Pencil(j, j)
                : Pencil.sum(
                        List.of(Pencil.cell(n - n / 2, 0), Pencil.cell(n / 2, 0).swapped()));
        return upper.map(Matrix::transpose);
    }

    private static Pencil graded(Draw draw) {
        int n = draw.size();
        double[] ramp = Vectors.of(n, i -> i);
        double[] ones = Vectors.filled(n, 1);
        IntToDoubleFunction share = i -> Math.max(0, i - 3) / Math.max(1.0, n - 5);
        Pencil diagonal =
                switch (draw.integer(0, 6)) {
                    case 0 -> diagonals(ramp, ones);
                    case 1 -> diagonals(ones, ramp);
                    case 2 -> withZeros(n, i -> i - 1, i -> n - 2 - i);
                    case 3 -> againstOnes(n, i -> i < 4 ? 1 : EPS);
                    case 4 -> againstOnes(n, i -> 1 - share.applyAsDouble(i) * (1 - EPS));
                    case 5 -> againstOnes(n, i -> StrictMath.pow(EPS, share.applyAsDouble(i)));
                    default -> againstOnes(n, i -> draw.gaussian());
                };
        // The pairs (0, 0) at the ends make the pencil singular, which would hide any mistake in the other values.
        Pencil chosen = draw.coin()
                ? diagonal
                : diagonals(
                        Vectors.of(
                                n,
                                i -> diagonal.a().get(i, i) == 0 && diagonal.b().get(i, i) == 0
                                        ? 1
                                        : diagonal.a().get(i, i)),
                        diagonal.b().diagonal().re());
        return draw.coin()
                ? chosen
                : chosen.map(x -> x.plus(Matrix.of(n, n, (i, j) -> i < j ? draw.uniform(-1, 1) : 0)));
    }

    private static Pencil againstOnes(int n, IntToDoubleFunction ofA) {
        return withZeros(n, ofA, i -> i == 2 ? 0 : 1);
    }

    /** A starts with two zeros and B with one, and both end with one. */
    private static Pencil withZeros(int n, IntToDoubleFunction ofA, IntToDoubleFunction ofB) {
        return diagonals(
                Vectors.of(n, i -> i < 2 || i == n - 1 ? 0 : ofA.applyAsDouble(i)),
                Vectors.of(n, i -> i < 1 || i == n - 1 ? 0 : ofB.applyAsDouble(i)));
    }

    private static Pencil diagonals(double[] ofA, double[] ofB) {
        return new Pencil(Matrices.diagonal(ofA), Matrices.diagonal(ofB));
    }

    /** The scales are powers of two, and leave room for the entries of size eps. */
    private static Case<GeneralizedEigen> scaled(Draw draw) {
        int exponent = draw.severity(500, 960);
        Pencil pencil =
                graded(draw).times(Math.scalb(1.0, draw.sign() * exponent), Math.scalb(1.0, draw.sign() * exponent));
        return plainOrHidden(draw, pencil).tagged("badly-scaled");
    }

    /** The plain pencils are triangular, so their diagonals are the eigenvalues. Rounding makes a singular one regular. */
    private static Case<GeneralizedEigen> plainOrHidden(Draw draw, Pencil plain) {
        boolean hidden = draw.coin();
        Case<GeneralizedEigen> built = (hidden ? plain.rotated(draw, false) : plain).toCase();
        if (ExactDeterminant.vanishes(List.of(plain.a(), plain.b()))) {
            return (hidden ? built : built.expecting(GeneralizedEigenExpected.SINGULAR)).tagged("singular-pencil");
        }
        return built.expecting(
                new GeneralizedEigenExpected(plain.a().diagonal(), plain.b().diagonal()));
    }
}
