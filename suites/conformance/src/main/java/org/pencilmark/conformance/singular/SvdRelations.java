package org.pencilmark.conformance.singular;

import static org.pencilmark.linalg.Blas.product;

import java.util.List;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.singular.SingularValues;
import org.pencilmark.api.singular.SingularValues.Solution;
import org.pencilmark.conformance.judge.Relation;
import org.pencilmark.conformance.judge.Relation.Image;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.linalg.Vectors;

/** The metamorphic relations of {@code svd}. */
final class SvdRelations {
    static final List<Relation<SingularValues, Solution>> ALL = List.of(
            Relation.of("transposition", "A' has the same values", (c, draw) -> image(c, a(c).transpose(), 1)),
            Relation.of(
                    "permutation",
                    "reordered rows and columns keep the values",
                    (c, draw) ->
                            image(c, a(c).select(draw.permutation(a(c).rows()), draw.permutation(a(c).cols())), 1)),
            Relation.of("unitary-factors", "P A Q has the same values", SvdRelations::turned),
            Relation.<SingularValues, Solution>of(
                            "zero-rows",
                            "zero rows below a tall A keep the values",
                            (c, draw) -> image(
                                    c, Matrices.stacked(a(c), Matrices.zeros(draw.integer(1, 2), a(c).cols())), 1))
                    .where(c -> a(c).rows() >= a(c).cols()),
            Relation.of("scaling", "c A has the values times |c|", SvdRelations::scaled));

    private SvdRelations() {}

    private static Image<SingularValues, Solution> turned(Case<SingularValues> c, Draw draw) {
        boolean complex = !a(c).isReal();
        Matrix turned = product(draw.unitary(a(c).rows(), complex), a(c), draw.unitary(a(c).cols(), complex));
        return image(c.untagged("rank-deficient"), turned, 1);
    }

    private static Image<SingularValues, Solution> scaled(Case<SingularValues> c, Draw draw) {
        double factor = Math.scalb(1.0, draw.integer(-8, 8));
        return image(c, a(c).times(draw.sign() * factor), factor);
    }

    private static Image<SingularValues, Solution> image(Case<SingularValues> original, Matrix a, double factor) {
        return Image.mappedBack(
                original.withProblem(new SingularValues(a)),
                solution -> new Solution(Vectors.times(solution.s(), 1 / factor)));
    }

    private static Matrix a(Case<SingularValues> c) {
        return c.problem().a();
    }
}
