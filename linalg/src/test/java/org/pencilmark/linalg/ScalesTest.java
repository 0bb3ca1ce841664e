package org.pencilmark.linalg;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;

class ScalesTest {
    private static final Matrix ZERO = Matrices.zeros(2, 2);

    @Test
    void theExponentOfANormSurvivesItsOverflow() {
        Matrix huge = Matrix.of(4, 4, (i, j) -> 0x1p1023);
        assertThat(Norms.infinity(huge)).isInfinite();
        assertThat(Scales.exponentOfNorm(huge, Norms::infinity)).isEqualTo(1025);
    }

    @Test
    void aZeroMatrixSetsNoScale() {
        assertThat(Scales.exponent(ZERO)).isLessThan(Scales.exponent(Matrices.diagonal(Double.MIN_VALUE)));
        assertThat(Scales.exponentOrZero(ZERO)).isZero();
        assertThat(Scales.exponentOfNorm(ZERO, Norms::two)).isZero();
        assertThat(Scales.reciprocals(new double[] {0, 5})).containsExactly(1, 0.25);
    }
}
