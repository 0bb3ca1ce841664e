package org.pencilmark.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pencilmark.linalg.Blas.product;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;

class SylvesterTest {
    private final Random random = new Random(1);

    @Test
    void solvesEveryMixOfRealAndComplexData() {
        for (int mix = 0; mix < 8; mix++) {
            Matrix a = gaussian(5, 5, (mix & 1) > 0);
            Matrix b = gaussian(3, 3, (mix & 2) > 0);
            Matrix c = gaussian(5, 3, (mix & 4) > 0);
            Matrix x = Sylvester.solve(a, b, c);
            assertThat(product(a, x).plus(product(x, b)).minus(c).maxAbs()).isLessThan(1e-13 * x.maxAbs());
            assertThat(x.isReal()).isEqualTo(mix == 0);
        }
    }

    @Test
    void aLyapunovSolutionIsHermitian() {
        for (boolean complex : new boolean[] {false, true}) {
            Matrix a = gaussian(6, 6, complex);
            Matrix half = gaussian(6, 6, complex);
            Matrix c = half.plus(half.adjoint());
            Matrix x = Sylvester.lyapunov(a, c);
            assertThat(product(a.adjoint(), x).plus(product(x, a)).minus(c).maxAbs())
                    .isLessThan(1e-13 * x.maxAbs());
            assertThat(x.isHermitian()).isTrue();
        }
    }

    @Test
    void refusesASingularEquation() {
        Matrix a = Matrices.diagonal(1, 2);
        assertThatThrownBy(() -> Sylvester.solve(a, a.negate(), a)).isInstanceOf(BreakdownException.class);
    }

    private Matrix gaussian(int rows, int cols, boolean complex) {
        return Matrix.ofComplex(
                rows, cols, (i, j) -> new Complex(random.nextGaussian(), complex ? random.nextGaussian() : 0));
    }
}
