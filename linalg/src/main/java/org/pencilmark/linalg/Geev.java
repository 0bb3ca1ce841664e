package org.pencilmark.linalg;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dgeev;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dgeevx;
import static org.bytedeco.openblas.global.openblas.LAPACKE_zgeev;
import static org.bytedeco.openblas.global.openblas.LAPACKE_zgeevx;
import static org.pencilmark.linalg.Lapack.COLUMNS;
import static org.pencilmark.linalg.Lapack.NO;
import static org.pencilmark.linalg.Lapack.YES;

import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrix;

/** One call of LAPACK's drivers for the eigenvalues of a square matrix, with the arrays that it fills. */
final class Geev {
    private final int n;
    private final int ld;
    private final boolean complex;
    private final double[] entries;
    private final double[] values;
    private final double[] im;
    private final double[] left;
    private final double[] right;

    private Geev(Matrix a, boolean withLeft, boolean withRight) {
        n = Lapack.order(a);
        ld = Lapack.lead(n);
        complex = !a.isReal();
        entries = Lapack.packFinite(a, complex);
        values = Lapack.room(n, complex);
        im = new double[n];
        left = Lapack.room(withLeft ? n * n : 0, complex);
        right = Lapack.room(withRight ? n * n : 0, complex);
    }

    static Geev balanced(Matrix a, boolean withLeft, boolean withRight) {
        Geev call = new Geev(a, withLeft, withRight);
        Lapack.check("geev", call.geev(withLeft ? YES : NO, withRight ? YES : NO));
        return call;
    }

    /** With the right eigenvectors only. */
    static Geev unbalanced(Matrix a) {
        Geev call = new Geev(a, false, true);
        Lapack.check("geevx", call.geevx());
        return call;
    }

    ComplexVector values() {
        return complex ? Lapack.unpack(values) : ComplexVector.of(values, im);
    }

    Matrix left() {
        return vectors(left);
    }

    Matrix right() {
        return vectors(right);
    }

    private Matrix vectors(double[] packed) {
        return complex ? Lapack.unpack(packed, n, n, true) : Eigen.conjugatePairs(packed, n, n, im);
    }

    private int geev(byte onLeft, byte onRight) {
        return complex
                ? LAPACKE_zgeev(COLUMNS, onLeft, onRight, n, entries, ld, values, left, ld, right, ld)
                : LAPACKE_dgeev(COLUMNS, onLeft, onRight, n, entries, ld, values, im, left, ld, right, ld);
    }

    private int geevx() {
        double[] unused = new double[ld];
        return complex
                ? LAPACKE_zgeevx(
                        COLUMNS,
                        NO,
                        NO,
                        YES,
                        NO,
                        n,
                        entries,
                        ld,
                        values,
                        left,
                        ld,
                        right,
                        ld,
                        new int[1],
                        new int[1],
                        new double[ld],
                        new double[1],
                        unused,
                        unused)
                : LAPACKE_dgeevx(
                        COLUMNS,
                        NO,
                        NO,
                        YES,
                        NO,
                        n,
                        entries,
                        ld,
                        values,
                        im,
                        left,
                        ld,
                        right,
                        ld,
                        new int[1],
                        new int[1],
                        new double[ld],
                        new double[1],
                        unused,
                        unused);
    }
}
