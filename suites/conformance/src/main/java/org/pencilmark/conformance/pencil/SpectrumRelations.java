package org.pencilmark.conformance.pencil;

import static java.util.Objects.requireNonNull;
import static org.pencilmark.linalg.Blas.product;

import java.util.ArrayList;
import java.util.List;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Problem;
import org.pencilmark.api.pencil.HomogeneousSpectrum;
import org.pencilmark.conformance.judge.Relation;
import org.pencilmark.conformance.judge.Relation.Image;
import org.pencilmark.conformance.pencil.SpectrumKind.Change;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.pencil.KnownSpectrum;

/**
 * The metamorphic relations of {@code generalized-eigen} and {@code polynomial-eigen}.
 *
 * @param <P> the problem record
 * @param <S> the solution record
 */
record SpectrumRelations<P extends Problem, S extends HomogeneousSpectrum>(SpectrumKind<P, S> kind) {
    private static final Change SAME = Change.ofAlpha(alpha -> alpha);

    List<Relation<P, S>> all() {
        return List.of(
                Relation.of(
                        "transposition",
                        "the transposed matrices have the same eigenvalues",
                        (c, draw) -> image(c, kind.changed(c.problem(), (i, x) -> x.transpose()), SAME)),
                Relation.of(
                        "conjugation",
                        "the conjugate matrices have the conjugate eigenvalues",
                        (c, draw) -> image(
                                c,
                                kind.changed(c.problem(), (i, x) -> x.conjugate()),
                                Change.ofBoth(v -> v.map(Complex::conjugate)))),
                Relation.of("permutation", "rows and columns may be permuted apart", this::permuted),
                Relation.of("unitary-equivalence", "Q P Z has the eigenvalues of P", this::rotated),
                Relation.of(
                        "scaling",
                        "the i-th coefficient times 2^(j + i k) divides the eigenvalues by 2^k",
                        this::scaled),
                Relation.of(
                        "reversal",
                        "the coefficients in reverse order exchange alpha and beta",
                        (c, draw) -> image(c, kind.reversed(c.problem()), Change.swap())),
                Relation.of("shift", "P(lambda + s) has the known eigenvalues minus s", this::shifted)
                        .where(SpectrumRelations::isKnown),
                Relation.of("diagonal-equivalence", "D P E has the known eigenvalues", this::unbalanced)
                        .where(SpectrumRelations::isKnown));
    }

    private Image<P, S> permuted(Case<P> c, Draw draw) {
        int[] rows = draw.permutation(draw.size());
        int[] columns = draw.permutation(draw.size());
        return image(c, kind.changed(c.problem(), (i, x) -> x.select(rows, columns)), SAME);
    }

    private Image<P, S> rotated(Case<P> c, Draw draw) {
        Matrix q = draw.unitary(draw.size(), c.tags().contains("complex"));
        Matrix z = draw.unitary(draw.size(), c.tags().contains("complex"));
        return image(c, kind.changed(c.problem(), (i, x) -> product(q, x, z)), SAME);
    }

    private Image<P, S> scaled(Case<P> c, Draw draw) {
        int j = draw.integer(-6, 6);
        int k = draw.integer(-3, 3);
        return image(
                c, kind.changed(c.problem(), (i, x) -> x.scalb(j + i * k)), Change.ofAlpha(alpha -> alpha.scalb(k)));
    }

    /** The shift is imaginary, far from the planted eigenvalues, which are real: it cancels nothing. */
    private Image<P, S> shifted(Case<P> c, Draw draw) {
        Complex s = new Complex(0, draw.sign() * draw.integer(1, 2));
        List<Matrix> taylor = new ArrayList<>(kind.coefficients().apply(c.problem()));
        for (int done = 0; done < taylor.size(); done++) {
            for (int i = taylor.size() - 2; i >= done; i--) {
                taylor.set(i, taylor.get(i).plus(taylor.get(i + 1).times(s)));
            }
        }
        return known(c, kind.toCase().apply(taylor), s);
    }

    private Image<P, S> unbalanced(Case<P> c, Draw draw) {
        double[] rows = draw.powersOfTwo(draw.size(), 1);
        double[] columns = draw.powersOfTwo(draw.size(), 1);
        return known(c, kind.changed(c.problem(), (i, x) -> x.scaleRows(rows).scaleColumns(columns)), Complex.ZERO);
    }

    private Image<P, S> image(Case<P> original, Case<P> transformed, Change back) {
        return Image.mappedBack(
                transformed.named(original.id()).at(original.level()), solution -> kind.withValues(solution, back));
    }

    private Image<P, S> known(Case<P> original, Case<P> transformed, Complex shift) {
        KnownSpectrum known = (KnownSpectrum) original.expected().orElseThrow();
        ComplexVector alpha = requireNonNull(known.alpha());
        ComplexVector beta = requireNonNull(known.beta());
        ComplexVector moved = ComplexVector.of(alpha.size(), i -> alpha.get(i).minus(shift.times(beta.get(i))));
        return Image.alone(transformed
                .named(original.id())
                .at(original.level())
                .expecting(kind.toExpected().apply(moved, beta)));
    }

    private static boolean isKnown(Case<?> c) {
        return c.expected().orElse(null) instanceof KnownSpectrum known && !known.singular();
    }
}
