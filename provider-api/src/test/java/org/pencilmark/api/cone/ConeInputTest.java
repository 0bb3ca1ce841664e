package org.pencilmark.api.cone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pencilmark.api.InvalidProblemException;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;

/** Bad input is refused with the field and the cause. */
class ConeInputTest {
    private static final Matrix I = Matrices.identity(2);

    @Test
    void pencils() {
        refused(() -> new ConeEigen(null, null, null, null, null, 1e-8), "either A or coefficients");
        refused(() -> new ConeEigen(I, null, List.of(I, I), null, null, 1e-8), "cannot both be given");
        refused(() -> new ConeEigen(null, I, List.of(I, I), null, null, 1e-8), "B goes with A");
        refused(() -> new ConeEigen(null, null, List.of(I), null, null, 1e-8), "2 or 3 matrices");
        refused(() -> ConePencil.quadratic(I, I, Matrices.identity(3)), "coefficients[2] must be 2 x 2");
        refused(() -> ConePencil.linear(Matrices.zeros(0, 0)), "A must not be empty");
        refused(() -> ConePencil.linear(I, Matrix.complex(I, I)), "B must be real");
        refused(() -> ConePencil.linear(I.times(Double.NaN)), "A[0][0] must be finite");
        refused(() -> ConePencil.linear(I).withFree(2), "free must hold indices from 0 to 1");
        refused(() -> ConePencil.linear(I).withFree(1, 1), "free holds 1 twice");
        refused(() -> new ParetoSpectrum(ConePencil.linear(Matrices.sparseIdentity(501))), "at most 500");
        refused(() -> new ConeEigen(ConePencil.linear(I)).withTolerance(0), "tolerance");
    }

    @Test
    void starts() {
        ConeEigen problem = new ConeEigen(ConePencil.linear(I).withFree(1));
        refused(() -> problem.withStart(new double[2]), "x0 must not be zero");
        refused(() -> problem.withStart(new double[] {-1, 1}), "x0[0] must not be negative");
        assertThat(problem.withStart(new double[] {0, -1}).x0()).containsExactly(0, -1);
    }

    @Test
    void tensors() {
        Tensor a = Tensor.diagonal(3, 2, i -> i);
        refused(() -> new TensorConeEigen(4, 2, a, IdentityTensor.H), "A.indices[0] must be 4 indices");
        refused(() -> new TensorConeEigen(3, 1, a, IdentityTensor.H), "A.indices[1] must be 3 indices from 0 to 0");
        refused(() -> new TensorConeEigen(3, 2, a, a), "B must be positive on the cone");
        refused(() -> new TensorConeEigen(13, 2, a, IdentityTensor.Z), "order must be from 2 to 12");
        refused(() -> new TensorConeEigen(3, 1_000_000, a, IdentityTensor.Z), "dim must be from 1 to 2000");
        refused(
                () -> new TensorConeEigen(3, 2, new Tensor(true, a.indices(), new double[1]), IdentityTensor.Z),
                "A.values");
    }

    @Test
    void blocks() {
        refused(() -> new ParetoBiEigen(I, I, I, Matrices.identity(3), 1e-8), "B must be 2 x 3");
    }

    private static void refused(Runnable construction, String message) {
        assertThatThrownBy(construction::run)
                .isInstanceOf(InvalidProblemException.class)
                .hasMessageContaining(message);
    }
}
