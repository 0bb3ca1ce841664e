package org.pencilmark.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.SparseBuilder;

class SparseLuTest {
    private final Random random = new Random(1);

    @Test
    void solvesRandomSystemsThatNeedPivoting() {
        for (int n = 1; n <= 80; n++) {
            Matrix a = n % 2 == 0 ? scattered(n) : Matrix.complex(scattered(n), scattered(n));
            Matrix b = Matrix.ofComplex(n, 2, (i, j) -> new Complex(random.nextGaussian(), j));
            LinearSolver lu = LinearSolver.of(a);
            assertThat(lu).isInstanceOf(SparseLu.class);
            assertSolves(a, lu.solve(b), b);
            assertSolves(a.adjoint(), lu.solveAdjoint(b), b);
        }
    }

    @Test
    void keepsAnIndefiniteComplexGridSparse() {
        int n = 150 * 150;
        assertSparseFactors(grid(150, 150).minus(Matrices.sparseIdentity(n).times(new Complex(0.3, 0.01))), 70);
    }

    @Test
    void keepsABorderedGridSparse() {
        assertSparseFactors(bordered(grid(150, 150)), 70);
    }

    @Test
    void keepsALongBorderedBandSparse() {
        assertSparseFactors(bordered(grid(50_000, 2)), 20);
    }

    @Test
    void reportsASingularMatrix() {
        SparseLu lu = SparseLu.of(Matrix.ofRows(new double[] {1, 2}, new double[] {2, 4}));
        assertThat(lu.isSingular()).isTrue();
        assertThatThrownBy(() -> lu.solve(new double[2])).isInstanceOf(BreakdownException.class);
        assertThat(SparseLu.of(Matrices.zeros(3, 3)).isSingular()).isTrue();
        assertThat(SparseLu.of(Matrices.zeros(0, 0)).solve(new double[0])).isEmpty();
    }

    private void assertSparseFactors(Matrix a, long entriesPerRow) {
        SparseLu lu = SparseLu.of(a);
        Matrix b = Matrix.of(a.rows(), 1, (i, j) -> random.nextGaussian());
        assertThat(lu.storedEntries()).isLessThan(entriesPerRow * a.rows());
        assertSolves(a, lu.solve(b), b);
    }

    private static void assertSolves(Matrix a, Matrix x, Matrix b) {
        assertThat(Blas.product(a, x).minus(b).maxAbs()).isLessThan(10 * EPS * Norms.infinity(a) * x.maxAbs());
    }

    private Matrix scattered(int n) {
        SparseBuilder a = new SparseBuilder(n, n);
        for (int i = 0; i < n; i++) {
            a.add(i, (i + 3) % n, 1 + random.nextDouble());
            a.add(i, random.nextInt(n), random.nextGaussian());
            a.add(random.nextInt(n), i, random.nextGaussian());
        }
        return a.build();
    }

    private Matrix bordered(Matrix a) {
        Matrix border = Matrix.of(a.rows(), 1, (i, j) -> random.nextGaussian()).toSparse();
        return Matrices.blocks(
                a, border, border.transpose(), Matrices.zeros(1, 1).toSparse());
    }

    private static Matrix grid(int length, int width) {
        int n = length * width;
        SparseBuilder half = new SparseBuilder(n, n);
        for (int i = 0; i < n; i++) {
            half.add(i, i, 2);
            if (i % width > 0) {
                half.add(i, i - 1, -1);
            }
            if (i >= width) {
                half.add(i, i - width, -1);
            }
        }
        return half.build().plus(half.build().transpose());
    }
}
