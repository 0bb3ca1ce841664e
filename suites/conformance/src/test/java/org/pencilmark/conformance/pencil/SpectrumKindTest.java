package org.pencilmark.conformance.pencil;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pencilmark.conformance.pencil.SpectrumKind.GENERALIZED;
import static org.pencilmark.conformance.pencil.SpectrumKind.POLYNOMIAL;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.pencil.GeneralizedEigen;
import org.pencilmark.api.pencil.PolynomialEigen;
import org.pencilmark.conformance.pencil.SpectrumKind.Change;
import org.pencilmark.linalg.GeneralizedEigenpairs;

/** The changes to problems and answers from which the relations of pencils and polynomials are built. */
class SpectrumKindTest {
    private static final Matrix ONE = Matrix.columnOf(1);
    private static final Matrix TWO = Matrix.columnOf(2);
    private static final Matrix THREE = Matrix.columnOf(3);
    private static final ComplexVector TWOS = ComplexVector.real(2);
    private static final ComplexVector THREES = ComplexVector.real(3);

    @Test
    void reversingAPolynomialReversesItsCoefficients() {
        assertThat(POLYNOMIAL
                        .reversed(new PolynomialEigen(List.of(ONE, TWO, THREE)))
                        .problem()
                        .coefficients())
                .containsExactly(THREE, TWO, ONE);
    }

    @Test
    void reversingAPencilInvertsItsValue() {
        GeneralizedEigen reversed =
                GENERALIZED.reversed(new GeneralizedEigen(TWO, THREE)).problem();
        assertThat(reversed.a().get(0, 0) / reversed.b().get(0, 0)).isEqualTo(1.5);
    }

    @Test
    void eachChangeTouchesWhatItNames() {
        assertThat(Change.swap().apply(TWOS, THREES)).containsExactly(THREES, TWOS);
        assertThat(Change.ofAlpha(z -> z.times(2)).apply(TWOS, THREES)).containsExactly(ComplexVector.real(4), THREES);
        assertThat(Change.ofBoth(values -> values.map(z -> z.times(2))).apply(TWOS, THREES))
                .containsExactly(ComplexVector.real(4), ComplexVector.real(6));
    }

    @Test
    void changedValuesLoseTheirVectors() {
        PolynomialEigen.Solution whole = POLYNOMIAL.toSolution().apply(new GeneralizedEigenpairs(TWOS, THREES, ONE));
        assertThat(whole.vectors()).isEqualTo(ONE);
        assertThat(POLYNOMIAL.withValues(whole, Change.swap()))
                .isEqualTo(new PolynomialEigen.Solution(THREES, TWOS, null));
        assertThat(GENERALIZED.withValues(new GeneralizedEigen.Solution(TWOS, THREES, ONE), Change.swap()))
                .isEqualTo(new GeneralizedEigen.Solution(THREES, TWOS, null));
    }

    @Test
    void aClaimOfSingularityStays() {
        assertThat(GENERALIZED
                        .withValues(GeneralizedEigen.Solution.SINGULAR, Change.swap())
                        .singular())
                .isTrue();
    }
}
