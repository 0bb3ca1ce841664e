package org.pencilmark.linalg;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dgeqp3;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dgeqrf;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dorgqr;
import static org.bytedeco.openblas.global.openblas.LAPACKE_zgeqp3;
import static org.bytedeco.openblas.global.openblas.LAPACKE_zgeqrf;
import static org.bytedeco.openblas.global.openblas.LAPACKE_zungqr;
import static org.pencilmark.linalg.Lapack.COLUMNS;
import static org.pencilmark.linalg.Lapack.lead;

import java.util.Arrays;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;

/** The Householder factorization A P = Q R of an m x n matrix. Below, k = min(m, n). */
public final class Qr {
    private final int m;
    private final int n;
    private final boolean complex;
    private final double[] factors;
    private final double[] tau;
    private final int[] pivots;

    private Qr(Matrix a, boolean pivoted) {
        m = a.rows();
        n = a.cols();
        complex = !a.isReal();
        factors = Lapack.pack(a, complex);
        tau = Lapack.room(Math.min(m, n), complex);
        pivots = new int[n];
        if (pivoted && !a.isEmpty()) {
            Lapack.check(
                    "geqp3",
                    complex
                            ? LAPACKE_zgeqp3(COLUMNS, m, n, factors, m, pivots, tau)
                            : LAPACKE_dgeqp3(COLUMNS, m, n, factors, m, pivots, tau));
        } else {
            Arrays.setAll(pivots, j -> j + 1);
            Lapack.check(
                    "geqrf",
                    complex
                            ? LAPACKE_zgeqrf(COLUMNS, m, n, factors, lead(m), tau)
                            : LAPACKE_dgeqrf(COLUMNS, m, n, factors, lead(m), tau));
        }
    }

    /** Factors with P = I. */
    public static Qr of(Matrix a) {
        return new Qr(a, false);
    }

    /** Factors with column pivoting, so that the diagonal of R falls in modulus. */
    public static Qr pivoted(Matrix a) {
        return new Qr(a, true);
    }

    /** The first k columns of Q. */
    public Matrix q() {
        return columnsOfQ(Math.min(m, n));
    }

    /** The first k columns of the Q whose R has a diagonal that is not negative. For a Gaussian A it is Haar distributed. */
    public Matrix uniqueQ() {
        ComplexVector phases = r().diagonal().map(z -> z.isZero() ? Complex.ONE : z.dividedBy(z.abs()));
        return Blas.product(q(), Matrices.diagonal(phases).toSparse());
    }

    /** All m columns of Q. */
    public Matrix fullQ() {
        return columnsOfQ(m);
    }

    /** The first k rows of R. */
    public Matrix r() {
        Matrix upper = Lapack.unpackUpper(factors.clone(), m, n, 0, complex);
        return m <= n ? upper : upper.block(0, n, 0, n);
    }

    /** Column j of Q R is column {@code permutation()[j]} of A. */
    public int[] permutation() {
        return Arrays.stream(pivots).map(column -> column - 1).toArray();
    }

    private Matrix columnsOfQ(int count) {
        double[] q = Arrays.copyOf(factors, (complex ? 2 : 1) * m * count);
        Lapack.check(
                "orgqr",
                complex
                        ? LAPACKE_zungqr(COLUMNS, m, count, Math.min(m, n), q, lead(m), tau)
                        : LAPACKE_dorgqr(COLUMNS, m, count, Math.min(m, n), q, lead(m), tau));
        return Lapack.unpack(q, m, count, complex);
    }
}
