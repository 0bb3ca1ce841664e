package org.pencilmark.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pencilmark.linalg.Blas.adjointProduct;
import static org.pencilmark.linalg.Blas.product;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.SparseBuilder;
import org.pencilmark.linalg.invariant.Tall;

class MatrixSpanTest {
    private final Random random = new Random(1);

    @Test
    void factorsBandsAndGeneralPatternsAsTheDenseLuDoes() {
        for (int n : new int[] {1, 2, 7, 30, 400}) {
            for (Complex z : List.of(Complex.of(0.7), new Complex(0.3, -1.1))) {
                Matrix a = scattered(n);
                Matrix b = n % 2 == 0 ? scattered(n) : Matrix.complex(scattered(n), scattered(n));
                Matrix dense = a.plus(b.times(z)).toDense();
                MatrixSpan.Combination sum = new MatrixSpan(List.of(a, b)).combination(List.of(Complex.ONE, z));
                Matrix x = Tall.random(n, 2, n);
                assertThat(sum.factor()).isInstanceOf(n < 100 ? BandLu.class : SparseLu.class);
                assertThat(sum.times(x).minus(product(dense, x)).maxAbs()).isLessThan(1e-13);
                assertThat(product(dense, sum.factor().solve(x)).minus(x).maxAbs())
                        .isLessThan(1e-10);
                assertThat(adjointProduct(dense, sum.factor().solveAdjoint(x))
                                .minus(x)
                                .maxAbs())
                        .isLessThan(1e-10);
                Complex ratio = sum.factor()
                        .logDeterminant()
                        .minus(Lu.of(dense).logDeterminant())
                        .exp();
                assertThat(ratio.minus(Complex.ONE).abs()).isLessThan(1e-9);
            }
        }
    }

    @Test
    void findsTheBandOfInterleavedUnknowns() {
        int q = 5000;
        SparseBuilder coupled = new SparseBuilder(2 * q, 2 * q);
        for (int i = 0; i < 2 * q; i++) {
            coupled.add(i, i, 3);
            coupled.add(i, (i + q) % (2 * q), 1);
            coupled.add(i, i % q == 0 ? i : i - 1, 1);
        }
        assertThat(new MatrixSpan(List.of(coupled.build()))
                        .combination(List.of(Complex.ONE))
                        .factor()
                        .storedEntries())
                .isLessThanOrEqualTo(10L * 2 * q);
    }

    @Test
    void anIncompleteFactorizationTradesEntriesForAccuracy() {
        Matrix a = scattered(400).plus(Matrices.sparseIdentity(400).times(6));
        Matrix b = Tall.random(400, 1, 0);
        SparseLu rough = SparseLu.incomplete(a, 1e-4);
        assertThat(rough.storedEntries()).isLessThan(SparseLu.of(a).storedEntries() / 2);
        assertThat(product(a, rough.solve(b)).minus(b).maxAbs()).isBetween(1e-8, 1e-2);
    }

    @Test
    void theExponentialOfAGeneratorIsARotation() {
        Matrix turn = Exponential.of(Matrix.ofRows(new double[] {0, 40}, new double[] {-40, 0}));
        Matrix exact =
                Matrix.ofRows(new double[] {Math.cos(40), Math.sin(40)}, new double[] {-Math.sin(40), Math.cos(40)});
        assertThat(turn.minus(exact).maxAbs()).isLessThan(1e-13);
    }

    private Matrix scattered(int n) {
        SparseBuilder a = new SparseBuilder(n, n);
        for (int i = 0; i < n; i++) {
            a.add(i, (i + 1) % n, 1 + random.nextDouble());
            a.add(i, random.nextInt(n), random.nextGaussian());
        }
        return a.build();
    }
}
