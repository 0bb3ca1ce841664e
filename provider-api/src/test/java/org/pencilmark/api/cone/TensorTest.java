package org.pencilmark.api.cone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pencilmark.api.Matrix;

/** Contraction by distinct entries, against the definition. */
class TensorTest {
    private static final double[] X = {0.3, -1.1, 0.7};

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 6})
    void aSymmetricTensorActsAsItsFullListing(int order) {
        ToDoubleFunction<int[]> entry =
                at -> Math.sin(Arrays.stream(at).map(i -> i * i * i + 1).sum());
        double[] product = new double[3];
        double[] sums = new double[3];
        for (int[] at : Tensor.of(order, 3, entry).indices()) {
            product[at[0]] +=
                    Arrays.stream(at).skip(1).mapToDouble(i -> X[i]).reduce(entry.applyAsDouble(at), (p, q) -> p * q);
            sums[at[0]] += Math.abs(entry.applyAsDouble(at));
        }
        for (Tensor tensor : List.of(Tensor.symmetricOf(order, 3, entry), Tensor.of(order, 3, entry))) {
            TensorOperator operator = tensor.operator(order, 3);
            assertThat(unscaled(operator, operator.times(X))).containsExactly(product, within(1e-12));
            assertThat(unscaled(operator, operator.rowSums(X))).containsExactly(sums, within(1e-12));
        }
    }

    @Test
    void theJacobianIsTheDerivative() {
        ToDoubleFunction<int[]> entry = at -> Math.cos(at[0] + 2 * at[1] + 5 * at[2] * at[3]);
        for (TensorForm form :
                List.of(Tensor.of(4, 3, entry), Tensor.symmetricOf(4, 3, entry), IdentityTensor.H, IdentityTensor.Z)) {
            TensorOperator operator = form.operator(4, 3);
            Matrix differences = Matrix.of(
                    3, 3, (i, j) -> (operator.times(moved(j, 1e-6))[i] - operator.times(moved(j, -1e-6))[i]) / 2e-6);
            assertThat(operator.jacobian(X).minus(differences).maxAbs()).isLessThan(1e-7);
        }
    }

    @Test
    void aSymmetricTensorIsNeverWrittenOut() {
        // One distinct entry that stands at 12! of 2000^12 places.
        Tensor tensor = new Tensor(true, List.of(IntStream.range(0, 12).toArray()), new double[] {1});
        double[] ones = DoubleStream.generate(() -> 1).limit(2000).toArray();
        assertThat(tensor.operator(12, 2000).times(ones)[11]).isEqualTo(39_916_800);
        assertThat(Tensor.symmetricOf(4, 10, at -> 1).values()).hasSize(715);
    }

    @Test
    void repeatsAreSummedBeforeTheNormIsTaken() {
        TensorOperator operator =
                new Tensor(true, List.of(new int[] {0, 1}, new int[] {1, 0}), new double[] {5, -4}).operator(2, 2);
        assertThat(unscaled(operator, operator.rowSums(new double[2]))).containsExactly(1, 1);
    }

    private static double[] unscaled(TensorOperator operator, double[] v) {
        return Arrays.stream(v)
                .map(entry -> Math.scalb(entry, operator.exponent()))
                .toArray();
    }

    private static double[] moved(int j, double step) {
        double[] x = X.clone();
        x[j] += step;
        return x;
    }
}
