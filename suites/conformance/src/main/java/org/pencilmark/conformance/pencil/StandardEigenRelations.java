package org.pencilmark.conformance.pencil;

import static org.pencilmark.linalg.Blas.product;

import java.util.List;
import java.util.function.UnaryOperator;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.pencil.StandardEigen;
import org.pencilmark.api.pencil.StandardEigen.Solution;
import org.pencilmark.conformance.judge.Relation;
import org.pencilmark.conformance.judge.Relation.Image;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.pencil.StandardEigenExpected;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Vectors;

/** The metamorphic relations of {@code standard-eigen}. */
final class StandardEigenRelations {
    static final List<Relation<StandardEigen, Solution>> ALL = List.of(
            Relation.of(
                    "transposition",
                    "A' has the same eigenvalues",
                    (c, draw) -> image(c, a(c).transpose(), value -> value)),
            Relation.of(
                    "conjugation",
                    "the conjugate of A has the conjugate eigenvalues",
                    (c, draw) -> image(c, a(c).conjugate(), Complex::conjugate)),
            Relation.of("permutation", "P A P' has the same eigenvalues", StandardEigenRelations::permuted),
            Relation.of("unitary-similarity", "Q* A Q has the same eigenvalues", StandardEigenRelations::rotated),
            Relation.of("scaling", "2^k A has the eigenvalues times 2^k", StandardEigenRelations::scaled),
            Relation.of("shift", "A + s I has the known eigenvalues plus s", StandardEigenRelations::shifted)
                    .where(StandardEigenRelations::isKnown),
            Relation.of("diagonal-similarity", "D A D^-1 has the known eigenvalues", StandardEigenRelations::unbalanced)
                    .where(StandardEigenRelations::isKnown));

    private StandardEigenRelations() {}

    private static Image<StandardEigen, Solution> permuted(Case<StandardEigen> c, Draw draw) {
        int[] order = draw.permutation(draw.size());
        return image(c, a(c).select(order, order), value -> value);
    }

    private static Image<StandardEigen, Solution> rotated(Case<StandardEigen> c, Draw draw) {
        Matrix q = draw.unitary(draw.size(), !a(c).isReal());
        Matrix similar = product(q.adjoint(), a(c), q);
        return image(c, a(c).isHermitian() ? similar.plus(similar.adjoint()).times(0.5) : similar, value -> value);
    }

    private static Image<StandardEigen, Solution> scaled(Case<StandardEigen> c, Draw draw) {
        int exponent = a(c).maxAbs() == 0 ? 0 : draw.integer(-6, 6);
        return image(c, a(c).scalb(exponent), value -> value.scalb(-exponent));
    }

    /** The shift is at least twice the norm, so that it cancels nothing and the known values stay accurate. */
    private static Image<StandardEigen, Solution> shifted(Case<StandardEigen> c, Draw draw) {
        double shift = draw.sign() * Math.ceil(draw.uniform(2, 4) * Norms.frobenius(a(c)));
        return known(c, a(c).plus(Matrices.identity(draw.size()).times(shift)), value -> value.plus(Complex.of(shift)));
    }

    private static Image<StandardEigen, Solution> unbalanced(Case<StandardEigen> c, Draw draw) {
        double[] d = draw.powersOfTwo(draw.size(), 2);
        return known(c, a(c).scaleRows(d).scaleColumns(Vectors.map(d, factor -> 1 / factor)), value -> value);
    }

    private static Image<StandardEigen, Solution> image(
            Case<StandardEigen> original, Matrix a, UnaryOperator<Complex> back) {
        return Image.mappedBack(
                original.withProblem(new StandardEigen(a)),
                solution -> new Solution(solution.eigenvalues().map(back)));
    }

    private static Image<StandardEigen, Solution> known(
            Case<StandardEigen> original, Matrix a, UnaryOperator<Complex> forward) {
        ComplexVector values =
                original.expected(StandardEigenExpected.class).orElseThrow().eigenvalues();
        return Image.alone(
                original.withProblem(new StandardEigen(a)).expecting(new StandardEigenExpected(values.map(forward))));
    }

    private static boolean isKnown(Case<StandardEigen> c) {
        return c.expected().isPresent();
    }

    private static Matrix a(Case<StandardEigen> c) {
        return c.problem().a();
    }
}
