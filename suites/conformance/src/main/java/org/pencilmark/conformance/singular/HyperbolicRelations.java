package org.pencilmark.conformance.singular;

import static org.pencilmark.linalg.Blas.product;

import java.util.List;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.singular.HyperbolicGsvd;
import org.pencilmark.api.singular.HyperbolicGsvd.Solution;
import org.pencilmark.conformance.judge.Relation;
import org.pencilmark.conformance.judge.Relation.Image;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.singular.HyperbolicGsvdExpected;
import org.pencilmark.linalg.Vectors;

/** The metamorphic relations of {@code hyperbolic-gsvd}. */
final class HyperbolicRelations {
    private static final double BASIS_CONDITION = 4;

    static final List<Relation<HyperbolicGsvd, Solution>> ALL = List.of(
            Relation.of("scaling", "(a X, b Y) has the eigenvalues times (a / b)^2", HyperbolicRelations::scaled),
            Relation.of("negation", "-J negates the eigenvalues", HyperbolicRelations::negated),
            Relation.of("orthogonal-factor", "(Q X, Y) has the same eigenvalues", HyperbolicRelations::turned),
            Relation.of(
                    "permutation",
                    "reordering the rows of Y with J keeps the eigenvalues",
                    HyperbolicRelations::permuted),
            Relation.<HyperbolicGsvd, Solution>of(
                            "basis", "(X R, Y R) has the known eigenvalues", HyperbolicRelations::rebased)
                    .where(c -> c.expected().isPresent()));

    private HyperbolicRelations() {}

    private static Image<HyperbolicGsvd, Solution> scaled(Case<HyperbolicGsvd> c, Draw draw) {
        HyperbolicGsvd p = c.problem();
        double a = draw.sign() * Math.scalb(1.0, draw.integer(-8, 8));
        double b = draw.sign() * Math.scalb(1.0, draw.integer(-8, 8));
        return image(c, new HyperbolicGsvd(p.x().times(a), p.y().times(b), p.j()), a * a / (b * b));
    }

    private static Image<HyperbolicGsvd, Solution> negated(Case<HyperbolicGsvd> c, Draw draw) {
        HyperbolicGsvd p = c.problem();
        return image(c, new HyperbolicGsvd(p.x(), p.y(), Vectors.times(p.j(), -1)), -1);
    }

    private static Image<HyperbolicGsvd, Solution> turned(Case<HyperbolicGsvd> c, Draw draw) {
        HyperbolicGsvd p = c.problem();
        return image(c, new HyperbolicGsvd(product(draw.unitary(p.x().rows(), false), p.x()), p.y(), p.j()), 1);
    }

    private static Image<HyperbolicGsvd, Solution> permuted(Case<HyperbolicGsvd> c, Draw draw) {
        HyperbolicGsvd p = c.problem();
        int[] order = draw.permutation(p.j().length);
        return image(c, new HyperbolicGsvd(p.x(), p.y().selectRows(order), Vectors.select(p.j(), order)), 1);
    }

    /** R multiplies the condition of an eigenvalue by at most its own. */
    private static Image<HyperbolicGsvd, Solution> rebased(Case<HyperbolicGsvd> c, Draw draw) {
        HyperbolicGsvd p = c.problem();
        HyperbolicGsvdExpected known = c.expected(HyperbolicGsvdExpected.class).orElseThrow();
        Matrix r = draw.conditioned(p.size(), BASIS_CONDITION, false);
        return Image.alone(c.withProblem(new HyperbolicGsvd(product(p.x(), r), product(p.y(), r), p.j()))
                .untagged("well-conditioned")
                .expecting(new HyperbolicGsvdExpected(
                        known.eigenvalues(), Vectors.times(known.condition(), BASIS_CONDITION))));
    }

    private static Image<HyperbolicGsvd, Solution> image(
            Case<HyperbolicGsvd> original, HyperbolicGsvd problem, double factor) {
        return Image.mappedBack(
                original.withProblem(problem),
                solution -> new Solution(Vectors.times(solution.eigenvalues(), 1 / factor), solution.vectors()));
    }
}
