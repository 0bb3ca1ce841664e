package org.pencilmark.datasets.pencil;

import static org.pencilmark.linalg.Blas.product;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.pencil.GeneralizedEigen;
import org.pencilmark.api.pencil.PencilDiagonalization;
import org.pencilmark.api.pencil.PolynomialEigen;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Gallery;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.pencil.LocalPencil;

/** The test problems of the papers, at any size. */
public final class ModelPencils {
    private ModelPencils() {}

    /** Ahmadnasab (2008), 6.1.1: the Lehmer matrix, and B = diag(1, ..., r, 0, ...). */
    public static GeneralizedEigen lehmerDiagonal(int n, int r) {
        return new GeneralizedEigen(lehmer(n), Matrix.of(n, n, (i, j) -> i == j && i < r ? i + 1 : 0));
    }

    /** 6.1.2: the Lehmer matrix, and a B whose leading r x r block is tridiagonal. */
    public static GeneralizedEigen lehmerTridiagonal(int n, int r) {
        return new GeneralizedEigen(
                lehmer(n),
                Matrix.of(
                        n,
                        n,
                        (i, j) -> Math.max(i, j) >= r || Math.abs(i - j) > 1
                                ? 0
                                : i != j ? Math.max(i, j) : i < r - 1 ? 1 : 0));
    }

    /** 6.1.3: a uniform random A, and a bidiagonal B. By the paper's formula its rank is r - 2. */
    public static GeneralizedEigen uniformBidiagonal(Draw draw, int r) {
        int n = draw.size();
        return new GeneralizedEigen(
                draw.uniform(n, n, 0, 1),
                Matrix.of(n, n, (i, j) -> j < 1 || j > r - 2 ? 0 : i == j ? j + 1 : i == j - 1 ? j + 2 : 0));
    }

    /** 6.2.1: r random columns of zeros and ones and then their sum, and a Hadamard B. The order is a power of two. */
    public static GeneralizedEigen hadamard(Draw draw, int n, int r) {
        Matrix columns = Matrix.of(n, r, (i, j) -> draw.integer(0, 1));
        double[] sum = columns.times(Vectors.filled(r, 1));
        return new GeneralizedEigen(
                Matrices.sideBySide(columns, Matrix.of(n, n - r, (i, j) -> sum[i])),
                Matrix.of(n, n, (i, j) -> Integer.bitCount(i & j) % 2 == 0 ? 1 : -1));
    }

    /** Demmel, Dumitriu and Schneider (2024), 6.1: equally spaced eigenvalues in [-2, 2], between Gaussian factors. */
    public static PencilDiagonalization planted(Draw draw, double tolerance) {
        int n = draw.size();
        Matrix x = draw.gaussian(n, n, true);
        Lu y = Lu.of(draw.gaussian(n, n, true));
        draw.assume(y.reciprocalCondition() > 1e-8 && Lu.of(x).reciprocalCondition() > 1e-8);
        double[] values = Vectors.of(n, i -> -2 + 4.0 * i / Math.max(1, n - 1));
        return new PencilDiagonalization(y.solveFromRight(x.scaleColumns(values)), y.solveFromRight(x), tolerance);
    }

    /** 6.1: a nilpotent Jordan block, and B = I. */
    public static PencilDiagonalization jordan(int n, double tolerance) {
        return new PencilDiagonalization(Gallery.jordanBlock(n, 0), Matrices.identity(n), tolerance);
    }

    /** 6.2: complex Gaussian matrices, with the last singular triplet taken out of B. */
    public static PencilDiagonalization oneInfinite(Draw draw, double tolerance) {
        int n = draw.size();
        Pencil pencil = Pencil.gaussian(draw, true);
        Svd svd = Svd.thin(pencil.b());
        Matrix b = product(
                svd.u().scaleColumns(Vectors.of(n, i -> i < n - 1 ? svd.s()[i] : 0)),
                svd.v().adjoint());
        draw.assume(Lu.of(pencil.a()).reciprocalCondition() > 1e-8);
        return new PencilDiagonalization(pencil.a(), b, tolerance);
    }

    /** Yalamov and Mitrouli (1999), Example 3: an integer matrix with Jordan blocks of size m at 1 and at 2. */
    public static Matrix twoCells(int m) {
        int n = 2 * m;
        Matrix p = Gallery.tridiagonal(n, -1, 2, -1).minus(Matrix.of(n, n, (i, j) -> i + j == 0 ? 1 : 0));
        return product(
                Matrix.of(n, n, (i, j) -> n - Math.max(i, j)),
                Matrices.blockDiagonal(Gallery.jordanBlock(m, 1), Gallery.jordanBlock(m, 2)),
                p);
    }

    /**
     * After Lin (1987): the polynomial U diag(p_i) V (lambda I - C), with all that is known of it.
     *
     * @param drops for each row, how far the degree of p_i is below d - 1; each that is not 0 is a block at infinity
     * @param root draws the finite eigenvalues; with integers, the coefficients are exact
     */
    public static Case<PolynomialEigen> withInfiniteBlocks(Draw draw, int d, int[] drops, DoubleSupplier root) {
        int n = drops.length;
        double[] ofC = Vectors.of(n, i -> root.getAsDouble());
        DoubleStream.Builder roots = DoubleStream.builder();
        Arrays.stream(ofC).forEach(roots);
        double[][] p = new double[n][];
        for (int i = 0; i < n; i++) {
            double[] own = Vectors.of(d - 1 - drops[i], k -> root.getAsDouble());
            Arrays.stream(own).forEach(roots);
            p[i] = Arrays.copyOf(withRoots(own), d + 1);
        }
        Matrix u = draw.unimodular(n).matrix();
        Matrix v = draw.unimodular(n).matrix();
        Draw.Unimodular basis = draw.unimodular(n);
        Matrix c = product(basis.matrix().scaleColumns(ofC), basis.inverse());
        IntFunction<Matrix> first = k -> product(u.scaleColumns(Vectors.of(n, i -> k < 0 ? 0 : p[i][k])), v);
        double[] finite = roots.build().toArray();
        int[] blocks = LocalPencil.conjugate(LocalPencil.conjugate(drops));
        return PencilCases.polynomial(IntStream.rangeClosed(0, d)
                        .mapToObj(k -> first.apply(k - 1).minus(product(first.apply(k), c)))
                        .toList())
                .taggedIf(blocks.length > 0 && blocks[0] > 1, "defective")
                .expecting(new PolynomialEigenExpected(
                        ComplexVector.real(Vectors.of(n * d, i -> i < finite.length ? finite[i] : 1)),
                        ComplexVector.real(Vectors.of(n * d, i -> i < finite.length ? 1 : 0)),
                        blocks,
                        false));
    }

    /** The ascending coefficients of a monic polynomial. */
    static double[] withRoots(double[] roots) {
        double[] p = {1};
        for (double z : roots) {
            p = Vectors.plus(Vectors.concat(new double[1], p), -z, Arrays.copyOf(p, p.length + 1));
        }
        return p;
    }

    private static Matrix lehmer(int n) {
        return Matrix.of(n, n, (i, j) -> (Math.min(i, j) + 1.0) / (Math.max(i, j) + 1));
    }
}
