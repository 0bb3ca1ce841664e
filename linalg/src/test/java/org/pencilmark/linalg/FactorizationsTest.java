package org.pencilmark.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pencilmark.linalg.Blas.adjointProduct;
import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;

@PropertyDefaults(tries = 60)
class FactorizationsTest {
    private static Matrix gaussian(int rows, int cols, boolean complex, long seed) {
        Random random = new Random(seed);
        return Matrix.ofComplex(
                rows, cols, (i, j) -> new Complex(random.nextGaussian(), complex ? random.nextGaussian() : 0));
    }

    private static void assertClose(Matrix actual, Matrix expected) {
        assertThat(Norms.frobenius(actual.minus(expected))).isLessThan(1e-11 * (1 + Norms.frobenius(expected)));
    }

    @Property(seed = "1")
    void productsAgreeInEveryStorage(@ForAll @IntRange(max = 5) int n, @ForAll boolean complex, @ForAll long seed) {
        Matrix a = gaussian(3, n, complex, seed);
        Matrix b = gaussian(n, 4, seed % 2 == 0, seed + 1);
        Matrix byHand = Matrix.ofComplex(
                3,
                4,
                (i, j) -> IntStream.range(0, n)
                        .mapToObj(k -> a.at(i, k).times(b.at(k, j)))
                        .reduce(Complex.ZERO, Complex::plus));
        assertClose(product(a, b), byHand);
        assertClose(product(a.toSparse(), b), byHand);
        assertClose(product(a, b.toSparse()), byHand);
        assertClose(product(a.toSparse(), b.toSparse()), byHand);
        assertClose(adjointProduct(a.adjoint(), b), byHand);
        assertClose(Compensated.sumOfProducts(List.of(a), List.of(b)), byHand);
    }

    @Property(seed = "2")
    void rectangularFactorsMultiplyBack(
            @ForAll @IntRange(max = 6) int m,
            @ForAll @IntRange(max = 6) int n,
            @ForAll boolean complex,
            @ForAll long seed) {
        Matrix a = gaussian(m, n, complex, seed);
        Qr qr = Qr.pivoted(a);
        assertClose(product(qr.q(), qr.r()), a.selectColumns(qr.permutation()));
        assertClose(adjointProduct(qr.fullQ(), qr.fullQ()), Matrices.identity(m));
        Svd svd = Svd.thin(a);
        assertClose(product(svd.u().scaleColumns(svd.s()), svd.v().adjoint()), a);
        Matrix b = gaussian(m, 2, true, seed + 1);
        assertClose(adjointProduct(a, product(a, LeastSquares.solve(a, b, EPS))), adjointProduct(a, b));
    }

    @Property(seed = "3")
    void squareFactorsMultiplyBack(@ForAll @IntRange(max = 7) int n, @ForAll boolean complex, @ForAll long seed) {
        Matrix a = gaussian(n, n, complex, seed);
        Matrix b = gaussian(n, n, true, seed + 1);
        Lu lu = Lu.of(a);
        assertClose(product(lu.l(), lu.u()), a.selectRows(lu.permutation()));
        assertClose(product(a, lu.solve(b)), b);
        assertClose(product(lu.solveFromRight(b), a), b);
        Matrix definite = adjointProduct(a, a).plus(Matrices.identity(n));
        assertClose(product(definite, Cholesky.of(definite).orElseThrow().solve(b)), b);
        Hessenberg hessenberg = Hessenberg.of(a);
        assertClose(product(hessenberg.q(), hessenberg.h(), hessenberg.q().adjoint()), a);
    }

    @Property(seed = "4")
    void eigenpairsSatisfyTheirEquations(
            @ForAll @IntRange(min = 1, max = 7) int n, @ForAll boolean complex, @ForAll long seed) {
        Matrix a = gaussian(n, n, complex, seed);
        Eigen eigen = Eigen.of(a);
        assertClose(product(a, eigen.vectors()), product(eigen.vectors(), Matrices.diagonal(eigen.values())));
        Complex determinant = eigen.values().stream().reduce(Complex.ONE, Complex::times);
        assertThat(Lu.of(a).logDeterminant().exp().minus(determinant).abs()).isLessThan(1e-10);
        Matrix b = gaussian(n, n, false, seed + 1);
        GeneralizedEigenpairs pairs = GeneralizedEigenpairs.of(a, b);
        assertClose(
                product(a, pairs.vectors(), Matrices.diagonal(pairs.beta())),
                product(b, pairs.vectors(), Matrices.diagonal(pairs.alpha())));
        Matrix hermitian = a.plus(a.adjoint());
        HermitianEigen real = HermitianEigen.of(hermitian);
        assertClose(product(hermitian, real.vectors()), real.vectors().scaleColumns(real.values()));
        Schur schur = Schur.of(a);
        Schur sorted = schur.reordered(i -> schur.values().get(i).re() < 0);
        assertClose(product(sorted.q(), sorted.t(), sorted.q().adjoint()), a);
        assertThat(sorted.values().stream().map(value -> value.re() >= 0).toList())
                .isSorted();
    }

    @Test
    void balancingIsAnExactSimilarity() {
        Matrix a = Matrix.ofRows(new double[] {1, 0, 0}, new double[] {3, 2, 1e9}, new double[] {5, 1e-9, 4});
        Balancing balancing = Balancing.of(a);
        assertThat(product(balancing.balanced(), balancing.inverse())).isEqualTo(product(balancing.inverse(), a));
        assertThat(balancing.balanced()).isNotEqualTo(a);
    }

    @Test
    void breakdownsAreReported() {
        assertThatThrownBy(() -> Lu.of(Matrices.zeros(2, 2)).solve(new double[2]))
                .isInstanceOf(BreakdownException.class);
        assertThatThrownBy(() -> Svd.values(Matrices.diagonal(1, Double.NaN))).isInstanceOf(BreakdownException.class);
        assertThat(Cholesky.of(Matrices.diagonal(1, -1))).isEmpty();
    }

    @Test
    void compensatedSumsSurviveCancellation() {
        assertThat(Compensated.dot(new double[] {1e20, 1, -1e20}, new double[] {1, 1, 1}))
                .isEqualTo(1);
        assertThat(Compensated.affine(Matrices.diagonal(1 + EPS), new double[] {1 - EPS}, new double[] {-1}))
                .containsExactly(-EPS * EPS);
    }

    @Test
    void normsNeitherOverflowNorUnderflow() {
        for (int exponent : new int[] {-1060, 1000}) {
            Matrix column = Matrix.columnOf(3, 4).scalb(exponent);
            assertThat(Norms.frobenius(column)).isEqualTo(Math.scalb(5.0, exponent));
            assertClose(Norms.withUnitColumns(column), Matrix.columnOf(0.6, 0.8));
        }
    }

    @Test
    void theCheapestAssignmentIsNotTheGreedyOne() {
        Matrix costs = Matrix.ofRows(new double[] {1, 2, 9}, new double[] {1, 9, 9}, new double[] {9, 1, 3});
        assertThat(Assignment.cheapest(costs)).containsExactly(1, 0, 2);
    }
}
