package org.pencilmark.conformance.polynomial;

import static org.pencilmark.linalg.Blas.product;

import java.util.List;
import java.util.function.UnaryOperator;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.polynomial.BlockInterpolation;
import org.pencilmark.api.polynomial.PolynomialInverse;
import org.pencilmark.api.polynomial.Side;
import org.pencilmark.api.polynomial.Solvent;
import org.pencilmark.api.polynomial.Solvent.Select;
import org.pencilmark.api.polynomial.SpectralFactors;
import org.pencilmark.conformance.judge.Relation;
import org.pencilmark.conformance.judge.Relation.Image;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.polynomial.SolventExpected;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.polynomial.MatrixPolynomial;

/** The metamorphic relations of this family. Those that round the data apply only where the roots are separated. */
final class PolynomialRelations {
    static final List<Relation<Solvent, Solvent.Solution>> SOLVENT = List.of(
            Relation.of("scaled-variable", "s^k Ak has the solvent X / s", PolynomialRelations::scaledVariable),
            Relation.of(
                    "conjugation",
                    "conjugate data have the conjugate solvent",
                    (Case<Solvent> original, Draw draw) ->
                            image(original, Matrix::conjugate, Matrix::conjugate, Matrix::conjugate)),
            Relation.of("transposition", "transposing swaps the sides", PolynomialRelations::transposed)
                    .where(original -> original.problem().givenForm() == null),
            Relation.of("equivalence", "U Ak W has the right solvent W^-1 X W", PolynomialRelations::equivalent)
                    .where(original -> isSeparated(original)
                            && original.problem().side() == Side.RIGHT
                            && original.problem().givenForm() == null),
            Relation.of(
                            "reversal",
                            "the reversed polynomial's minimal solvent is the inverse of the dominant one",
                            PolynomialRelations::reversed)
                    .where(original -> isSeparated(original)
                            && original.problem().select() == Select.DOMINANT
                            && original.expected().isPresent()));

    static final List<Relation<SpectralFactors, SpectralFactors.Solution>> FACTORS = List.of(Relation.of(
                    "equivalence", "U Ak W has the factors W^-1 F W", PolynomialRelations::equivalentFactors)
            .where(original -> isSeparated(original) && original.problem().given() == null));

    static final List<Relation<PolynomialInverse, PolynomialInverse.Solution>> INVERSE = List.of(
            Relation.of(
                    "transposition",
                    "transposing transposes the adjugate",
                    (original, draw) -> Image.mappedBack(
                            original.withProblem(new PolynomialInverse(
                                    Side.LEFT.onTheRight(original.problem().coefficients()),
                                    original.problem().tolerance())),
                            s -> new PolynomialInverse.Solution(s.determinant(), Side.LEFT.onTheRight(s.adjugate())))),
            Relation.of(
                    "multiple",
                    "c P has c^n times the determinant, and c^(n-1) times the adjugate",
                    (original, draw) -> {
                        int n = original.problem().size();
                        int c = draw.sign();
                        return Image.mappedBack(
                                original.withProblem(new PolynomialInverse(
                                        map(original.problem().coefficients(), a -> a.scalb(c)),
                                        original.problem().tolerance())),
                                s -> new PolynomialInverse.Solution(
                                        s.determinant().map(z -> z.scalb(-c * n)),
                                        map(s.adjugate(), a -> a.scalb(-c * (n - 1)))));
                    }));

    static final List<Relation<BlockInterpolation, BlockInterpolation.Solution>> INTERPOLATION =
            List.of(Relation.of("transposition", "transposing swaps the sides", (original, draw) -> {
                BlockInterpolation p = original.problem();
                return Image.mappedBack(
                        original.withProblem(new BlockInterpolation(
                                Side.LEFT.onTheRight(p.nodes()),
                                Side.LEFT.onTheRight(p.values()),
                                p.side().other(),
                                p.tolerance())),
                        s -> new BlockInterpolation.Solution(Side.LEFT.onTheRight(s.coefficients())));
            }));

    private PolynomialRelations() {}

    private static boolean isSeparated(Case<?> original) {
        return original.tags().contains("separated");
    }

    private static Image<Solvent, Solvent.Solution> scaledVariable(Case<Solvent> original, Draw draw) {
        int s = draw.integer(-4, 4);
        Solvent p = original.problem();
        List<Matrix> scaled = MatrixPolynomial.of(
                        p.degree(), k -> p.coefficients().get(k).scalb(k * s))
                .coefficients();
        return mapped(original, scaled, p.side(), x -> x.scalb(-s), x -> x.scalb(s));
    }

    private static Image<Solvent, Solvent.Solution> transposed(Case<Solvent> original, Draw draw) {
        Solvent p = original.problem();
        return mapped(
                original,
                map(p.coefficients(), Matrix::transpose),
                p.side().other(),
                Matrix::transpose,
                Matrix::transpose);
    }

    private static Image<Solvent, Solvent.Solution> equivalent(Case<Solvent> original, Draw draw) {
        Matrix u = draw.unitary(original.problem().size(), false);
        Matrix w = draw.unitary(original.problem().size(), false);
        return image(original, a -> product(u, a, w), x -> product(w.adjoint(), x, w), x -> product(w, x, w.adjoint()));
    }

    private static Image<Solvent, Solvent.Solution> reversed(Case<Solvent> original, Draw draw) {
        Solvent p = original.problem();
        Matrix x = original.expected(SolventExpected.class)
                .orElseThrow()
                .solvents()
                .get(0);
        Solvent image =
                new Solvent(new MatrixPolynomial(p.coefficients()).reversed().coefficients(), p.side(), Select.MINIMAL);
        return Image.alone(original.withProblem(image.withTolerance(p.tolerance()))
                .untagged("near-start")
                .expecting(new SolventExpected(List.of(Lu.of(x).inverse()))));
    }

    private static Image<Solvent, Solvent.Solution> image(
            Case<Solvent> original,
            UnaryOperator<Matrix> coefficient,
            UnaryOperator<Matrix> forth,
            UnaryOperator<Matrix> back) {
        return mapped(
                original,
                map(original.problem().coefficients(), coefficient),
                original.problem().side(),
                forth,
                back);
    }

    /** Residues are judged on the image only. */
    private static Image<Solvent, Solvent.Solution> mapped(
            Case<Solvent> original,
            List<Matrix> coefficients,
            Side side,
            UnaryOperator<Matrix> forth,
            UnaryOperator<Matrix> back) {
        Solvent p = original.problem();
        Solvent plain = new Solvent(coefficients, side, p.given() == null ? p.select() : Select.ANY)
                .withTolerance(p.tolerance());
        Solvent named = p.given() == null ? plain : plain.withGiven(map(p.given(), forth), p.givenForm());
        Solvent image = p.start() == null ? named : named.withStart(forth.apply(p.start()));
        return Image.mappedBack(original.withProblem(image), s -> new Solvent.Solution(map(s.solvents(), back)));
    }

    private static Image<SpectralFactors, SpectralFactors.Solution> equivalentFactors(
            Case<SpectralFactors> original, Draw draw) {
        SpectralFactors p = original.problem();
        Matrix u = draw.unitary(p.size(), false);
        Matrix w = draw.unitary(p.size(), false);
        return Image.mappedBack(
                original.withProblem(new SpectralFactors(map(p.coefficients(), a -> product(u, a, w)), p.order())
                        .withTolerance(p.tolerance())),
                s -> new SpectralFactors.Solution(map(s.factors(), f -> product(w, f, w.adjoint()))));
    }

    private static List<Matrix> map(List<Matrix> matrices, UnaryOperator<Matrix> change) {
        return matrices.stream().map(change).toList();
    }
}
