package org.pencilmark.datasets.cone;

import static org.pencilmark.linalg.Blas.adjointProduct;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Problem;
import org.pencilmark.api.cone.ConePencil;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Generator;
import org.pencilmark.datasets.Level;
import org.pencilmark.linalg.Definiteness;

/** The classes of pencils from which the cases of {@code cone-eigen} and {@code pareto-spectrum} are drawn. */
enum PencilClass {
    PLANTED(Level.ORDINARY, 1, "A Gaussian A and a definite B, changed by rank one to have a chosen solution"),
    UNIFORM(Level.ORDINARY, 3, "Entries uniform on [-1, 1], with no unit vector for a solution"),
    SYMMETRIC(Level.ORDINARY, 3, "Symmetric A and B, with no unit vector for a solution"),
    DIAGONAL(Level.ORDINARY, 1, "A diagonal A, whose spectrum is its diagonal, often with repeats"),
    POSITIVE(Level.ORDINARY, 1, "A positive A, whose spectrum is its Perron root alone"),
    SUBSET_SUMS(Level.ORDINARY, 1, "A shifted negative matrix of rank one, with 2^n - 1 known eigenvalues"),
    PARTIAL(Level.ORDINARY, 2, "A planted solution with about half of the indices free"),
    QUADRATIC(Level.ORDINARY, 1, "A quadratic pencil with definite C2 and -C0, changed to have a chosen solution"),
    GYROSCOPIC(Level.ORDINARY, 1, "Positive definite C0 and C2 with a skew C1, so that there is no solution"),
    INTEGER(Level.HARD, 2, "Entries from -2 to 1, which makes ties, multiple and defective eigenvalues common"),
    DEGENERATE(Level.HARD, 2, "An exact solution with x_i = w_i = 0"),
    WEDGE(Level.HARD, 4, "An eigenspace of dimension 2, of which only a narrow wedge solves the problem"),
    DEFECTIVE(Level.HARD, 2, "A Jordan block of order 2 to 4 with a positive eigenvector, under an integer similarity"),
    NEGATIVE(Level.HARD, 3, "A - 40 I, all of whose eigenvalues are negative"),
    SKEW(Level.HARD, 3, "A skew A, whose only possible eigenvalue is 0"),
    SKEW_B(Level.HARD, 3, "A definite B with a skew part up to 30 times as large"),
    GRADED(Level.HARD, 3, "The rows and the columns of A graded over up to 10^3"),
    HUGE_ENTRY(Level.HARD, 2, "One diagonal entry of up to 10^12, which hides the rest of A from a norm"),
    SCALED(Level.HARD, 3, "A known problem with its matrices and its eigenvalues each scaled by up to 2^30"),
    NEAR_OVERFLOW(Level.EXTREME, 3, "A known problem with entries or eigenvalues scaled by up to 2^950");

    private static final String DEFINITE_B = "positive-definite-b";

    private final Level level;
    private final int minSize;
    private final String description;

    PencilClass(Level level, int minSize, String description) {
        this.level = level;
        this.minSize = minSize;
        this.description = description;
    }

    /** The generator of this class for a kind. */
    <P extends Problem> Generator<P> generator(int maxSize, Function<PencilSample, Case<P>> toCase) {
        String name = name().toLowerCase(Locale.ROOT).replace('_', '-');
        return Generator.of(name, level, description, toCase.compose(this::draw))
                .sizes(minSize, maxSize);
    }

    private PencilSample draw(Draw draw) {
        int n = draw.size();
        return switch (this) {
            case PLANTED ->
                KnownPencils.planted(draw, ConePencil.linear(draw.gaussian(n, n), definite(draw)), DEFINITE_B);
            case UNIFORM -> nontrivial(draw, ConePencil.linear(uniform(draw)));
            case SYMMETRIC ->
                nontrivial(draw, ConePencil.linear(Definiteness.hermitianPart(uniform(draw)), definite(draw)));
            case DIAGONAL -> KnownPencils.diagonal(draw);
            case POSITIVE -> KnownPencils.positive(draw);
            case SUBSET_SUMS -> KnownPencils.subsetSums(draw);
            case PARTIAL ->
                KnownPencils.planted(
                        draw,
                        ConePencil.linear(draw.gaussian(n, n)).withFree(Arrays.copyOf(draw.permutation(n), n / 2)),
                        DEFINITE_B);
            case QUADRATIC ->
                KnownPencils.planted(
                        draw, ConePencil.quadratic(definite(draw).negate(), draw.gaussian(n, n), definite(draw)));
            case GYROSCOPIC ->
                PencilSample.of(ConePencil.quadratic(definite(draw), skew(draw), definite(draw)))
                        .withSpectrum(List.of());
            case INTEGER ->
                PencilSample.of(ConePencil.linear(Matrix.of(n, n, (i, j) -> draw.integer(-2, 1))), DEFINITE_B);
            case DEGENERATE -> KnownPencils.degenerate(draw);
            case WEDGE -> KnownPencils.wedge(draw);
            case DEFECTIVE -> KnownPencils.defective(draw);
            case NEGATIVE ->
                nontrivial(
                                draw,
                                ConePencil.linear(
                                        uniform(draw).minus(Matrices.identity(n).times(40))))
                        .tagged("negative-definite-a");
            case SKEW -> nontrivial(draw, ConePencil.linear(skew(draw)));
            case SKEW_B ->
                nontrivial(
                        draw,
                        ConePencil.linear(
                                uniform(draw), definite(draw).plus(skew(draw).times(draw.severity(1, 30)))));
            case GRADED -> graded(draw);
            case HUGE_ENTRY -> hugeEntry(draw);
            case SCALED -> scaled(draw, draw.severity(10, 30), draw.severity(10, 30));
            case NEAR_OVERFLOW ->
                draw.coin() ? scaled(draw, draw.severity(300, 950), 0) : scaled(draw, 0, draw.severity(150, 450));
        };
    }

    private static Matrix uniform(Draw draw) {
        return draw.uniform(draw.size(), draw.size(), -1, 1);
    }

    private static Matrix skew(Draw draw) {
        Matrix a = uniform(draw);
        return a.minus(a.transpose());
    }

    private static Matrix definite(Draw draw) {
        int n = draw.size();
        Matrix r = draw.gaussian(n, n);
        return Definiteness.hermitianPart(adjointProduct(r, r))
                .dividedBy(n)
                .plus(Matrices.identity(n).times(0.125));
    }

    /** Rejects a pencil that a unit vector solves, as many small ones are. */
    private static PencilSample nontrivial(Draw draw, ConePencil pencil) {
        Matrix a = pencil.a();
        Matrix b = pencil.b();
        int n = pencil.size();
        draw.assume(IntStream.range(0, n)
                .allMatch(j ->
                        IntStream.range(0, n).anyMatch(i -> a.get(j, j) * b.get(i, j) < a.get(i, j) * b.get(j, j))));
        return PencilSample.of(pencil, DEFINITE_B);
    }

    private static PencilSample graded(Draw draw) {
        double[] d = Draw.grading(draw.size(), -draw.severity(1, 3));
        return nontrivial(draw, ConePencil.linear(uniform(draw).scaleRows(d).scaleColumns(d)))
                .tagged("badly-scaled");
    }

    private static PencilSample hugeEntry(Draw draw) {
        int last = draw.size() - 1;
        double huge = draw.sign() * Draw.powerOfTen(draw.severity(6, 12));
        boolean coupled = draw.coin();
        Matrix a = Matrix.of(
                last + 1,
                last + 1,
                (i, j) -> i == last && j == last ? huge : coupled || (i < last && j < last) ? draw.gaussian() : 0);
        return PencilSample.of(ConePencil.linear(a), DEFINITE_B, "badly-scaled");
    }

    private static PencilSample scaled(Draw draw, int exponent, int stretch) {
        PencilClass base = draw.oneOf(List.of(PLANTED, POSITIVE, PARTIAL, QUADRATIC, SYMMETRIC));
        return base.draw(draw).scalb(draw.sign() * exponent, draw.sign() * stretch);
    }
}
