package org.pencilmark.conformance.polynomial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pencilmark.linalg.Blas.product;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Recipe;
import org.pencilmark.datasets.polynomial.PolynomialDatasets;
import org.pencilmark.linalg.Exponential;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.polynomial.MatrixPolynomial;
import org.pencilmark.reference.polynomial.CompanionForms;
import org.pencilmark.reference.polynomial.Conversions;
import org.pencilmark.reference.polynomial.LatentRoots;
import org.pencilmark.reference.polynomial.StandardTriple;

/** The library routines, each by the identity that defines it, on a monic cubic of order 3. */
class PolynomialIdentitiesTest {
    private static final Complex Z = new Complex(0.3, 0.7);

    private final Draw draw = new Draw(Recipe.of(3, 1));
    private final List<Matrix> factors = IntStream.range(0, 3)
            .mapToObj(k ->
                    draw.gaussian(3, 3).times(0.2).plus(Matrices.identity(3).times(2 - 1.5 * k)))
            .toList();
    private final MatrixPolynomial p = MatrixPolynomial.ofFactors(Matrices.identity(3), factors);
    private final Matrix c = p.companion().a();
    private final List<Matrix> right = Conversions.rightSolventsOfFactors(factors);

    private static void assertClose(Matrix actual, Matrix expected) {
        assertThat(actual.minus(expected).maxAbs()).isLessThanOrEqualTo(1e-11 * Math.max(1, expected.maxAbs()));
    }

    @Test
    void solventsOfBothSidesDiagonalizeTheCompanionMatrix() {
        Matrix v = MatrixPolynomial.vandermonde(right);
        assertClose(product(c, v), product(v, Matrices.blockDiagonal(right)));

        List<Matrix> left = Conversions.leftSolventsOf(p, right);
        Matrix t = product(v, Matrices.blockDiagonal(Conversions.residues(p, right)));
        assertClose(product(c, t), product(t, Matrices.blockDiagonal(left)));
    }

    @Test
    void aRepeatedSolventGivesABlockJordanForm() {
        Matrix r = factors.get(0);
        Matrix cube = MatrixPolynomial.ofFactors(Matrices.identity(3), List.of(r, r, r))
                .companion()
                .a();
        Matrix v = CompanionForms.confluentColumns(r, 3, 3);
        assertClose(v.block(6, 9, 3, 6), r.times(2));
        assertClose(product(cube, v), product(v, CompanionForms.bidiagonal(List.of(r, r, r))));
    }

    @Test
    void theOtherFormsAreSimilarToTheFirst() {
        Matrix w = CompanionForms.bidiagonalizer(factors);
        assertClose(product(c, w), product(w, CompanionForms.bidiagonal(factors)));
        Matrix h = CompanionForms.symmetrizer(p);
        assertClose(product(h, c), product(CompanionForms.second(p).a(), h));
    }

    @Test
    void everyTripleHoldsTheInverseAndTheCoefficients() {
        StandardTriple ofProduct = StandardTriple.ofFactors(factors.subList(0, 1))
                .multipliedOnTheLeftBy(StandardTriple.ofFactors(factors.subList(1, 3)));
        for (StandardTriple triple : List.of(
                StandardTriple.ofCompanion(p),
                StandardTriple.ofFactors(factors),
                StandardTriple.ofSolvents(p, right),
                ofProduct)) {
            assertClose(triple.inverseAt(Z), Lu.of(p.at(Z)).inverse());
            assertClose(Matrices.sideBySide(triple.polynomial().coefficients()), Matrices.sideBySide(p.coefficients()));
            assertClose(triple.term(2), Matrices.identity(3));
            assertClose(triple.term(3), p.coefficient(2).negate());
        }
    }

    @Test
    void theCornerOfTheCompanionExponentialSolvesTheDifferentialEquation() {
        double t = 0.8;
        List<Matrix> residues = Conversions.residues(p, right);
        Matrix bySolvents = IntStream.range(0, 3)
                .mapToObj(i -> product(Exponential.of(right.get(i).times(t)), residues.get(i)))
                .reduce(Matrix::plus)
                .orElseThrow();
        StandardTriple triple = StandardTriple.ofFactors(factors);
        Matrix taylor = Matrices.zeros(3, 3);
        for (int k = 30; k >= 0; k--) {
            taylor = triple.term(k).plus(taylor.times(t / (k + 1)));
        }
        assertClose(triple.responseAt(t), taylor);
        assertClose(triple.responseAt(t), bySolvents);
        assertClose(triple.responseAt(t), Exponential.of(c.times(t)).block(0, 3, 6, 9));
    }

    @Test
    void theVandermondeDeterminantIsAProduct() {
        Complex logarithm = IntStream.range(0, 3)
                .mapToObj(k -> Lu.of(MatrixPolynomial.ofFactors(Matrices.identity(3), factors.subList(0, k))
                                .at(right.get(k)))
                        .logDeterminant())
                .reduce(Complex.ZERO, Complex::plus);
        assertThat(Lu.of(MatrixPolynomial.vandermonde(right))
                        .logDeterminant()
                        .minus(logarithm)
                        .exp()
                        .minus(Complex.ONE)
                        .abs())
                .isLessThan(1e-11);
    }

    @Test
    void rootsAndChainsAreCounted() {
        MatrixPolynomial five = new MatrixPolynomial(PolynomialDatasets.SOLVENT
                .curated("five-solvents-any")
                .problem()
                .coefficients());
        assertThat(LatentRoots.countInDisc(five, Complex.ZERO, 2.5, 16)).isCloseTo(2.0245, within(1e-4));
        assertThat(LatentRoots.countInDisc(five, Complex.ZERO, 2.5, 64)).isCloseTo(2, within(1e-5));
        MatrixPolynomial none = new MatrixPolynomial(
                PolynomialDatasets.SOLVENT.curated("no-solvent").problem().coefficients());
        assertThat(IntStream.rangeClosed(1, 5).map(k -> LatentRoots.chainNullity(none, Complex.ONE, k, 1e-10)))
                .containsExactly(1, 2, 3, 4, 4);
    }
}
