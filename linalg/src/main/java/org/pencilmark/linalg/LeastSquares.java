package org.pencilmark.linalg;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dgelsy;
import static org.bytedeco.openblas.global.openblas.LAPACKE_zgelsy;
import static org.pencilmark.linalg.Lapack.COLUMNS;
import static org.pencilmark.linalg.Precision.EPS;

import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;

/** Linear least squares, by a complete orthogonal factorization. */
public final class LeastSquares {
    private LeastSquares() {}

    /** The shortest x that minimizes |A x - b|, for a real matrix, with the rank cut at rounding level. */
    public static double[] solve(Matrix a, double[] b) {
        return solve(a, Matrix.columnOf(b), EPS).toColumnMajor();
    }

    /** The shortest X that minimizes |A X - B|. The rank is that of a part whose condition is below 1 / rankCut. */
    public static Matrix solve(Matrix a, Matrix b, double rankCut) {
        int m = a.rows();
        int n = a.cols();
        Lapack.requireRows(b, m);
        if (a.isEmpty() || b.isEmpty()) {
            return Matrices.zeros(n, b.cols());
        }
        boolean complex = !a.isReal() || !b.isReal();
        int tall = Math.max(m, n);
        double[] entries = Lapack.pack(a, complex);
        double[] x = Lapack.pack(Matrices.stacked(b, Matrices.zeros(tall - m, b.cols())), complex);
        Lapack.check(
                "gelsy",
                complex
                        ? LAPACKE_zgelsy(COLUMNS, m, n, b.cols(), entries, m, x, tall, new int[n], rankCut, new int[1])
                        : LAPACKE_dgelsy(
                                COLUMNS, m, n, b.cols(), entries, m, x, tall, new int[n], rankCut, new int[1]));
        return Lapack.unpack(x, tall, b.cols(), complex).block(0, n, 0, b.cols());
    }
}
