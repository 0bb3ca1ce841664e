package org.pencilmark.linalg;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dgecon;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dgetrf;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dgetrs;
import static org.bytedeco.openblas.global.openblas.LAPACKE_zgecon;
import static org.bytedeco.openblas.global.openblas.LAPACKE_zgetrf;
import static org.bytedeco.openblas.global.openblas.LAPACKE_zgetrs;
import static org.pencilmark.linalg.Lapack.COLUMNS;
import static org.pencilmark.linalg.Lapack.lead;

import java.util.stream.IntStream;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;

/** The dense factorization P A = L U of a square matrix, with partial pivoting. */
public final class Lu implements LinearSolver {
    private final Matrix a;
    private final int n;
    private final boolean complex;
    private final double[] factors;
    private final int[] pivots;
    private final boolean singular;

    private Lu(Matrix a) {
        this.a = a;
        n = Lapack.order(a);
        complex = !a.isReal();
        factors = Lapack.pack(a, complex);
        pivots = new int[n];
        int info = complex
                ? LAPACKE_zgetrf(COLUMNS, n, n, factors, lead(n), pivots)
                : LAPACKE_dgetrf(COLUMNS, n, n, factors, lead(n), pivots);
        singular = Lapack.accepted("getrf", info) > 0;
    }

    public static Lu of(Matrix a) {
        return new Lu(a);
    }

    @Override
    public boolean isSingular() {
        return singular;
    }

    /** An estimate of the reciprocal of the condition number, in the 1-norm; 0 if the matrix is singular. */
    public double reciprocalCondition() {
        double norm = Norms.one(a);
        if (singular || !Double.isFinite(norm) || !Vectors.isFinite(factors)) {
            return 0;
        }
        double[] estimate = new double[1];
        int info = complex
                ? LAPACKE_zgecon(COLUMNS, (byte) '1', n, factors, lead(n), norm, estimate)
                : LAPACKE_dgecon(COLUMNS, (byte) '1', n, factors, lead(n), norm, estimate);
        return Lapack.accepted("gecon", info) == 0 ? estimate[0] : 0;
    }

    @Override
    public Matrix solve(Matrix b) {
        return solve(Lapack.NO, b);
    }

    @Override
    public Matrix solveAdjoint(Matrix b) {
        return solve(Lapack.CONJUGATE_TRANSPOSE, b);
    }

    private Matrix solve(byte operation, Matrix b) {
        Lapack.requireRows(b, n);
        if (singular) {
            throw new BreakdownException("the matrix is singular");
        }
        if (!complex && !b.isReal()) {
            return Lapack.byParts(b, part -> solve(operation, part));
        }
        double[] x = Lapack.pack(b, complex);
        Lapack.check(
                "getrs",
                complex
                        ? LAPACKE_zgetrs(COLUMNS, operation, n, b.cols(), factors, lead(n), pivots, x, lead(n))
                        : LAPACKE_dgetrs(COLUMNS, operation, n, b.cols(), factors, lead(n), pivots, x, lead(n)));
        return Lapack.unpack(x, n, b.cols(), complex);
    }

    /** B A^-1. */
    public Matrix solveFromRight(Matrix b) {
        return solveAdjoint(b.adjoint()).adjoint();
    }

    public Matrix inverse() {
        return solve(Matrices.identity(n));
    }

    @Override
    public long storedEntries() {
        return (long) n * n;
    }

    @Override
    public Complex logDeterminant() {
        Complex sum = Complex.ZERO;
        for (int i = 0; i < n; i++) {
            sum = sum.plus(entry(i, i).log()).plus(new Complex(0, pivots[i] == i + 1 ? 0 : Math.PI));
        }
        return sum;
    }

    public Matrix l() {
        return Matrix.ofComplex(n, n, (i, j) -> i > j ? entry(i, j) : Complex.of(i == j ? 1 : 0));
    }

    public Matrix u() {
        return Triangular.upperPart(Lapack.unpack(factors, n, n, complex));
    }

    /** Row i of L U is row {@code permutation()[i]} of A. */
    public int[] permutation() {
        int[] rows = IntStream.range(0, n).toArray();
        for (int i = 0; i < n; i++) {
            int displaced = rows[i];
            rows[i] = rows[pivots[i] - 1];
            rows[pivots[i] - 1] = displaced;
        }
        return rows;
    }

    private Complex entry(int i, int j) {
        int k = i + j * n;
        return complex ? new Complex(factors[2 * k], factors[2 * k + 1]) : Complex.of(factors[k]);
    }
}
