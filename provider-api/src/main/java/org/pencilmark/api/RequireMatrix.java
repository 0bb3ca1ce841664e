package org.pencilmark.api;

import java.util.Arrays;
import java.util.Collections;

/**
 * Rules on a finite real square matrix that take arithmetic to test. Each method throws {@link InvalidProblemException}
 * if its rule is broken. They cost O(n^3), in plain Java, since a problem record has no LAPACK to call.
 */
@Internal
public final class RequireMatrix {
    private static final double EPS = 0x1p-52;
    private static final int SIGN_STEPS = 100;

    private RequireMatrix() {}

    /** Symmetric, to within 100 eps times the Frobenius norm of the matrix that it is part of. */
    public static void symmetric(String name, Matrix a, Matrix whole) {
        Require.that(isNegligible(a.minus(a.transpose()), whole), name + " must be symmetric");
    }

    /** Skew-symmetric, in the sense of {@link #symmetric}. */
    public static void skewSymmetric(String name, Matrix a, Matrix whole) {
        Require.that(isNegligible(a.plus(a.transpose()), whole), name + " must be skew-symmetric");
    }

    /** A symmetric matrix that has a Cholesky factor. */
    public static void positiveDefinite(String name, Matrix a) {
        Require.that(hasCholeskyFactor(moderate(a), 0), name + " must be positive definite");
    }

    /** A real or complex Hermitian matrix with no eigenvalue below -100 n eps times its Frobenius norm. */
    public static void positiveSemidefinite(String name, Matrix a) {
        Matrix scaled = moderate(realForm(a));
        Require.that(
                a.maxAbs() == 0 || hasCholeskyFactor(scaled, 100 * scaled.rows() * EPS * norm(scaled)),
                name + " must be positive semidefinite");
    }

    /** A real or complex matrix whose condition number is below 1 / eps. */
    public static void regular(String name, Matrix a) {
        Matrix scaled = moderate(realForm(a));
        Require.that(EPS * norm(scaled) * norm(inverse(scaled)) < 1, name + " must be regular, but is singular");
    }

    /** A matrix whose eigenvalues all have negative real parts: Newton's iteration for its sign must reach -I. */
    public static void stable(String name, Matrix a) {
        Matrix identity = Matrices.identity(a.rows());
        Matrix sign = moderate(a).toDense();
        boolean settled = false;
        for (int step = 0; step < SIGN_STEPS && sign.isFinite() && !settled; step++) {
            Matrix inverse = inverse(sign);
            double scale = Math.sqrt(norm(inverse) / norm(sign));
            Matrix next = sign.times(scale / 2).plus(inverse.times(0.5 / scale));
            if (norm(next.plus(identity)) < 0.5) {
                return;
            }
            settled = norm(next.minus(sign)) <= EPS * norm(next);
            sign = next;
        }
        throw new InvalidProblemException(
                name + " must be stable, but has an eigenvalue whose real part is not negative");
    }

    private static boolean isNegligible(Matrix part, Matrix whole) {
        return norm(part.scalb(-Math.getExponent(whole.maxAbs()))) <= 100 * EPS * norm(moderate(whole));
    }

    /** The real matrix that acts on real and imaginary parts as A does on complex vectors. */
    private static Matrix realForm(Matrix a) {
        Matrix im = a.imaginaryPart();
        return a.isReal() ? a : Matrices.blocks(a.realPart(), im.negate(), im, a.realPart());
    }

    private static Matrix moderate(Matrix a) {
        return a.scalb(-Math.getExponent(a.maxAbs()));
    }

    private static double norm(Matrix a) {
        double largest = a.maxAbs();
        double squares = 0;
        for (double entry : a.toColumnMajor()) {
            squares += entry == 0 ? 0 : (entry / largest) * (entry / largest);
        }
        return largest * Math.sqrt(squares);
    }

    /** Whether elimination on A + shift I meets only positive pivots. */
    private static boolean hasCholeskyFactor(Matrix a, double shift) {
        double[][] rows = a.toRows();
        for (int k = 0; k < rows.length; k++) {
            double pivot = rows[k][k] + shift;
            if (!(pivot > 0)) {
                return false;
            }
            for (int i = k + 1; i < rows.length; i++) {
                subtract(rows[i], rows[k][i] / pivot, rows[k], i);
            }
        }
        return true;
    }

    /** Gauss-Jordan elimination with row pivoting. A zero pivot leaves entries that are not finite. */
    private static Matrix inverse(Matrix a) {
        int n = a.rows();
        double[][] rows = Matrices.sideBySide(a, Matrices.identity(n)).toRows();
        for (int k = 0; k < n; k++) {
            int best = k;
            for (int i = k + 1; i < n; i++) {
                best = Math.abs(rows[i][k]) > Math.abs(rows[best][k]) ? i : best;
            }
            Collections.swap(Arrays.asList(rows), k, best);
            for (int i = 0; i < n; i++) {
                if (i != k) {
                    subtract(rows[i], rows[i][k] / rows[k][k], rows[k], k + 1);
                }
            }
        }
        return Matrix.of(n, n, (i, j) -> rows[i][n + j] / rows[i][i]);
    }

    private static void subtract(double[] row, double multiple, double[] pivotRow, int from) {
        for (int j = from; j < row.length; j++) {
            row[j] -= multiple * pivotRow[j];
        }
    }
}
