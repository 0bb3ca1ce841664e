package org.pencilmark.conformance.periodic;

import static org.pencilmark.linalg.Blas.product;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.periodic.Chain;
import org.pencilmark.api.periodic.PeriodicSchur;
import org.pencilmark.api.periodic.PeriodicSchur.Solution;
import org.pencilmark.api.periodic.Wide;
import org.pencilmark.conformance.judge.Relation;
import org.pencilmark.conformance.judge.Relation.Image;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.periodic.PeriodicSchurExpected;
import org.pencilmark.linalg.Blas;
import org.pencilmark.linalg.Vectors;

/** The metamorphic relations of {@code periodic-schur}. They map eigenvalues back, and so start from cases that ask for no more. */
final class PeriodicSchurRelations {
    static final List<Relation<PeriodicSchur, Solution>> ALL = Stream.<Relation<PeriodicSchur, Solution>>of(
                    Relation.of("rotation", "rotating the list keeps the eigenvalues", PeriodicSchurRelations::rotated),
                    Relation.of(
                            "transposition",
                            "the transposed factors in reverse order have the same eigenvalues",
                            (c, draw) -> reversed(c, Matrix::transpose, 1, z -> z)),
                    Relation.of(
                            "inversion",
                            "reversing the list and negating the signatures inverts the eigenvalues",
                            (c, draw) -> reversed(c, a -> a, -1, Wide.ONE::dividedBy)),
                    Relation.of(
                            "scaling",
                            "2^j A_k multiplies the eigenvalues by 2^(j s_k)",
                            PeriodicSchurRelations::scaled),
                    Relation.of(
                            "change-of-basis",
                            "a unitary change of basis in one space changes nothing",
                            PeriodicSchurRelations::turned),
                    Relation.of(
                            "identity-factor",
                            "inserting I, of either signature, changes nothing",
                            PeriodicSchurRelations::padded),
                    Relation.of(
                                    "repetition",
                                    "repeating the list squares the known eigenvalues",
                                    PeriodicSchurRelations::repeated)
                            .where(c -> c.expected().isPresent()))
            .map(relation -> relation.where(c -> !c.problem().needsForm()))
            .toList();

    private PeriodicSchurRelations() {}

    private static Image<PeriodicSchur, Solution> rotated(Case<PeriodicSchur> c, Draw draw) {
        Chain chain = c.problem().chain();
        int shift = draw.integer(1, chain.period());
        return image(c, picked(c.problem(), chain.period(), k -> chain.wrap(k + shift)), z -> z);
    }

    private static Image<PeriodicSchur, Solution> reversed(
            Case<PeriodicSchur> c, UnaryOperator<Matrix> change, int sign, UnaryOperator<Wide> back) {
        List<Matrix> factors = new ArrayList<>(c.problem().factors());
        Collections.reverse(factors);
        factors.replaceAll(change);
        int[] signs = c.problem().signs();
        int[] signatures = IntStream.range(0, signs.length)
                .map(k -> sign * signs[signs.length - 1 - k])
                .toArray();
        return image(c, new PeriodicSchur(factors, signatures), back);
    }

    private static Image<PeriodicSchur, Solution> scaled(Case<PeriodicSchur> c, Draw draw) {
        int[] signs = c.problem().signs();
        int k = draw.integer(0, signs.length - 1);
        int exponent = draw.integer(-20, 20);
        List<Matrix> factors = new ArrayList<>(c.problem().factors());
        factors.set(k, factors.get(k).scalb(exponent));
        return image(c, new PeriodicSchur(factors, signs), z -> z.scalb((long) -signs[k] * exponent));
    }

    private static Image<PeriodicSchur, Solution> turned(Case<PeriodicSchur> c, Draw draw) {
        Chain chain = c.problem().chain();
        int space = draw.integer(0, chain.period() - 1);
        Matrix z = draw.unitary(chain.dimension(space), !c.problem().isReal());
        List<Matrix> factors = new ArrayList<>();
        for (int k = 0; k < chain.period(); k++) {
            Matrix a = c.problem().factors().get(k);
            Matrix left = chain.rowSpace(k) == space ? Blas.adjointProduct(z, a) : a;
            factors.add(chain.columnSpace(k) == space ? product(left, z) : left);
        }
        return image(c, new PeriodicSchur(factors, c.problem().signs()), value -> value);
    }

    private static Image<PeriodicSchur, Solution> padded(Case<PeriodicSchur> c, Draw draw) {
        List<Matrix> factors = new ArrayList<>(c.problem().factors());
        factors.add(Matrices.identity(c.problem().chain().dimension(0)));
        int[] signatures = Arrays.copyOf(c.problem().signs(), factors.size());
        signatures[factors.size() - 1] = draw.sign();
        return image(c, new PeriodicSchur(factors, signatures), z -> z);
    }

    /** Squaring brings eigenvalues of opposite sign together, but the eigenvectors stay, so each condition only doubles. */
    private static Image<PeriodicSchur, Solution> repeated(Case<PeriodicSchur> c, Draw draw) {
        Chain chain = c.problem().chain();
        PeriodicSchurExpected known = c.expected(PeriodicSchurExpected.class).orElseThrow();
        return Image.alone(c.withProblem(picked(c.problem(), 2 * chain.period(), chain::wrap))
                .expecting(PeriodicSchurExpected.of(
                        known.eigenvalues().stream().map(z -> z.times(z)).toList(),
                        Vectors.times(known.conditions(), 2))));
    }

    /** The product of so many factors, picked by their indices. */
    static PeriodicSchur picked(PeriodicSchur problem, int count, IntUnaryOperator index) {
        int[] signs = problem.signs();
        return problem.withFactors(
                IntStream.range(0, count)
                        .map(index)
                        .mapToObj(problem.factors()::get)
                        .toList(),
                IntStream.range(0, count).map(index).map(k -> signs[k]).toArray());
    }

    private static Image<PeriodicSchur, Solution> image(
            Case<PeriodicSchur> original, PeriodicSchur other, UnaryOperator<Wide> back) {
        return Image.mappedBack(
                original.withProblem(other),
                solution ->
                        Solution.of(solution.eigenvalues().stream().map(back).toList()));
    }
}
