package org.pencilmark.linalg;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dtrsyl;
import static org.bytedeco.openblas.global.openblas.LAPACKE_ztrsyl;
import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Lapack.COLUMNS;
import static org.pencilmark.linalg.Lapack.NO;

import org.pencilmark.api.Matrix;

/**
 * Sylvester and Lyapunov equations, real or complex, by the method of Bartels and Stewart (1972). O(m^3 + n^3).
 *
 * <p>Each method throws {@link BreakdownException} if the equation is singular to working precision, or if its solution
 * overflows.
 */
public final class Sylvester {
    private Sylvester() {}

    /** The X with A X + X B = C, for A of order m and B of order n. */
    public static Matrix solve(Matrix a, Matrix b, Matrix c) {
        boolean real = a.isReal() && b.isReal();
        return solve(real ? Schur.of(a) : Schur.complex(a), real ? Schur.of(b) : Schur.complex(b), c);
    }

    /** As {@link #solve(Matrix, Matrix, Matrix)}, from Schur forms that are both real or both triangular. */
    public static Matrix solve(Schur a, Schur b, Matrix c) {
        return inSchurBases(NO, a, b, c);
    }

    /** The X with A* X + X A = C. It is Hermitian, exactly, if C is. */
    public static Matrix lyapunov(Matrix a, Matrix c) {
        Schur schur = Schur.of(a);
        Matrix x = inSchurBases(Lapack.CONJUGATE_TRANSPOSE, schur, schur, c);
        return c.isHermitian() ? x.scalb(-1).plus(x.adjoint().scalb(-1)) : x;
    }

    private static Matrix inSchurBases(byte operationOnA, Schur a, Schur b, Matrix c) {
        if (c.rows() != a.t().rows() || c.cols() != b.t().rows()) {
            throw new IllegalArgumentException(
                    "the right side must be " + a.t().rows() + " x " + b.t().rows() + ", but is " + c.shape());
        }
        if (c.isEmpty()) {
            return c;
        }
        Matrix right = product(a.q().adjoint(), c, b.q());
        Matrix y = a.t().isReal() && b.t().isReal()
                ? Lapack.byParts(right, part -> triangular(operationOnA, a.t(), b.t(), part, false))
                : triangular(operationOnA, a.t(), b.t(), right, true);
        Matrix x = product(a.q(), y, b.q().adjoint());
        if (!x.isFinite()) {
            throw new BreakdownException("the solution of the Sylvester equation overflows");
        }
        return x;
    }

    private static Matrix triangular(byte operationOnS, Matrix s, Matrix t, Matrix c, boolean complex) {
        int m = c.rows();
        int n = c.cols();
        double[] left = Lapack.pack(s, complex);
        double[] right = Lapack.pack(t, complex);
        double[] x = Lapack.packFinite(c, complex);
        double[] scale = new double[1];
        int info = complex
                ? LAPACKE_ztrsyl(COLUMNS, operationOnS, NO, 1, m, n, left, m, right, n, x, m, scale)
                : LAPACKE_dtrsyl(COLUMNS, operationOnS, NO, 1, m, n, left, m, right, n, x, m, scale);
        if (Lapack.accepted("trsyl", info) > 0) {
            throw new BreakdownException("the Sylvester equation is singular to working precision");
        }
        return Lapack.unpack(x, m, n, complex).dividedBy(scale[0]);
    }
}
