package org.pencilmark.linalg;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.pencilmark.api.Matrix;

class KroneckerTest {
    @Test
    void aProductOfSparseMatricesIsSparseAndTheSame() {
        Matrix a = Matrix.of(2, 3, (i, j) -> i - j);
        Matrix b = Matrix.of(3, 2, (i, j) -> 2 * i + j);
        Matrix sparse = Kronecker.product(a.toSparse(), b.toSparse());
        assertThat(sparse.isSparse()).isTrue();
        assertThat(sparse).isEqualTo(Kronecker.product(a, b));
    }
}
