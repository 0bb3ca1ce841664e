package org.pencilmark.linalg.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Vectors;

class LinearFlowTest {
    /** With x(0) = 1 and a(s) = s, the state is c exp(z s) - s / z - 1 / z^2, where c = 1 + 1 / z^2. */
    @ParameterizedTest
    @ValueSource(doubles = {-1e6, -30, -1, 2, 20})
    void aScalarFlowHasItsClosedForm(double z) {
        LinearFlow flow = new LinearFlow(Matrix.columnOf(z), 1);
        double c = 1 + 1 / (z * z);
        double end = c * Math.exp(z) - 1 / z - 1 / (z * z);
        double rising = c * (1 + (z - 1) * Math.exp(z)) / (z * z) - 1 / (3 * z) - 1 / (2 * z * z);
        double[] one = {1};
        assertThat(flow.end(one, new double[1], one)[0] / end).isCloseTo(1, within(1e-12));
        assertThat(flow.moments(one, new double[1], one).get(1)[0] / rising).isCloseTo(1, within(1e-9));
    }

    @Test
    void theSparseSeriesAgreesWithTheDenseMatrices() {
        int n = 320;
        Matrix a = Matrix.of(n, n, (i, j) -> i == j ? -3 : j == i + 1 ? 2.5 : j == i - 1 ? 0.5 : 0);
        double[] x = Vectors.of(n, Math::sin);
        double[] a0 = Vectors.of(n, Math::cos);
        double[] a1 = Vectors.filled(n, 1);
        LinearFlow dense = new LinearFlow(a, 1);
        LinearFlow sparse = new LinearFlow(a.toSparse(), 1);
        assertThat(sparse.end(x, a0, a1)).containsExactly(dense.end(x, a0, a1), within(1e-13));
        assertThat(sparse.moments(x, a0, a1).get(0))
                .containsExactly(dense.moments(x, a0, a1).get(0), within(1e-13));
    }
}
