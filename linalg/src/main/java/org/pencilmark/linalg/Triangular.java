package org.pencilmark.linalg;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dtrtrs;
import static org.bytedeco.openblas.global.openblas.LAPACKE_ztrtrs;
import static org.pencilmark.linalg.Lapack.COLUMNS;
import static org.pencilmark.linalg.Lapack.NO;
import static org.pencilmark.linalg.Lapack.lead;

import org.pencilmark.api.Matrix;

/** Triangular matrices. A solve reads only its triangle, and throws {@link BreakdownException} on a zero diagonal. */
public final class Triangular {
    private Triangular() {}

    /** The matrix with zeros below its diagonal. */
    public static Matrix upperPart(Matrix a) {
        return Lapack.byParts(a, part -> Matrix.of(a.rows(), a.cols(), (i, j) -> i <= j ? part.get(i, j) : 0));
    }

    /** U^-1 B. */
    public static Matrix solveUpper(Matrix u, Matrix b) {
        return solve(Lapack.UPPER, u, b);
    }

    /** L^-1 B. */
    public static Matrix solveLower(Matrix l, Matrix b) {
        return solve(Lapack.LOWER, l, b);
    }

    private static Matrix solve(byte triangle, Matrix t, Matrix b) {
        int n = Lapack.order(t);
        Lapack.requireRows(b, n);
        boolean complex = !t.isReal() || !b.isReal();
        double[] entries = Lapack.pack(t, complex);
        double[] x = Lapack.pack(b, complex);
        int info = complex
                ? LAPACKE_ztrtrs(COLUMNS, triangle, NO, NO, n, b.cols(), entries, lead(n), x, lead(n))
                : LAPACKE_dtrtrs(COLUMNS, triangle, NO, NO, n, b.cols(), entries, lead(n), x, lead(n));
        if (Lapack.accepted("trtrs", info) > 0) {
            throw new BreakdownException("the triangular matrix is singular");
        }
        return Lapack.unpack(x, n, b.cols(), complex);
    }
}
