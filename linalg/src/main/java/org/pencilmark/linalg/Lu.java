package org.pencilmark.linalg;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dgecon;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dgetrf_work;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dgetrs;
import static org.bytedeco.openblas.global.openblas.LAPACKE_zgecon;
import static org.bytedeco.openblas.global.openblas.LAPACKE_zgetrf_work;
import static org.bytedeco.openblas.global.openblas.LAPACKE_zgetrs;
import static org.pencilmark.linalg.Lapack.COLUMNS;
import static org.pencilmark.linalg.Lapack.lead;

import java.util.Arrays;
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
                ? LAPACKE_zgetrf_work(COLUMNS, n, n, factors, lead(n), pivots)
                : LAPACKE_dgetrf_work(COLUMNS, n, n, factors, lead(n), pivots);
        singular = Lapack.accepted("getrf", info) > 0;
        // A NaN spreads to the diagonal, so A itself is searched only if that gives cause.
        if ((singular || !IntStream.range(0, n).allMatch(i -> entry(i, i).isFinite())) && Double.isNaN(a.maxAbs())) {
            throw new BreakdownException("the matrix has an entry that is NaN");
        }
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
        int width = complex ? 2 : 1;
        double[] lower = factors.clone();
        for (int j = 0; j < n; j++) {
            Arrays.fill(lower, width * j * n, width * (j * n + j + 1), 0);
            lower[width * (j * n + j)] = 1;
        }
        return Lapack.unpack(lower, n, n, complex);
    }

    public Matrix u() {
        return Lapack.unpackUpper(factors.clone(), n, n, 0, complex);
    }

    /** Whether some column of U is larger than that of A by more than a factor. Only then can elimination be unstable. */
    public boolean growsBeyond(double factor) {
        int width = complex ? 2 : 1;
        for (int j = 0; j < n; j++) {
            double allowed = 0;
            int row = 0;
            for (int k = width * j * n; k < width * (j * n + j + 1); k++) {
                while (!(Math.abs(factors[k]) <= allowed)) { // reads no more of A's column than it must
                    if (row == n) {
                        return true;
                    }
                    allowed = Math.max(allowed, factor * a.at(row++, j).abs());
                }
            }
        }
        return false;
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
