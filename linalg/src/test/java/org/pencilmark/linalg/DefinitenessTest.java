package org.pencilmark.linalg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;

class DefinitenessTest {
    @Test
    void agreesWithTheLeastEigenvalueOfTheSymmetricPart() {
        Random random = new Random(1);
        for (int n = 1; n <= 30; n++) {
            Matrix a = Matrix.of(n, n, (i, j) -> i == j || random.nextInt(5) == 0 ? random.nextGaussian() : 0);
            double least = HermitianEigen.valuesOf(Definiteness.hermitianPart(a))[0];
            for (double margin : new double[] {-1e-6, 1e-6}) {
                Matrix shifted = a.plus(Matrices.identity(n).times(margin - least));
                assertThat(Definiteness.isPositive(shifted)).isEqualTo(margin > 0);
                assertThat(Definiteness.isPositive(shifted.toSparse().scalb(-900)))
                        .isEqualTo(margin > 0);
            }
        }
    }

    @Test
    void aSingularMatrixIsNotDefiniteThoughRoundingMayLetCholeskyPass() {
        for (int k = 1; k < 50; k++) {
            double[] v = {k, 7};
            assertThat(Definiteness.isPositive(Matrix.of(2, 2, (i, j) -> 3 * v[i] * v[j])))
                    .isFalse();
        }
    }
}
