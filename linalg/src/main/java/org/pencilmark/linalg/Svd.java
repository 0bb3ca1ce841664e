package org.pencilmark.linalg;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dgesdd;
import static org.bytedeco.openblas.global.openblas.LAPACKE_zgesdd;
import static org.pencilmark.linalg.Lapack.COLUMNS;

import java.util.Arrays;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;

/**
 * The singular value decomposition A = U diag(s) V* of an m x n matrix, by divide and conquer.
 *
 * @param s the min(m, n) singular values, largest first
 */
public record Svd(Matrix u, double[] s, Matrix v) {

    /** The decomposition with min(m, n) columns in U and in V. */
    public static Svd thin(Matrix a) {
        int k = Math.min(a.rows(), a.cols());
        return decompose(a, 'S', k, k);
    }

    /** The decomposition with U and V square. */
    public static Svd full(Matrix a) {
        return decompose(a, 'A', a.rows(), a.cols());
    }

    /** The singular values alone, largest first. */
    public static double[] values(Matrix a) {
        return decompose(a, 'N', 0, 0).s;
    }

    /** The smallest singular value of a matrix that is not empty. */
    public static double smallest(Matrix a) {
        double[] s = values(a);
        return s[s.length - 1];
    }

    /** The number of singular values above a threshold. */
    public int rank(double threshold) {
        return (int) Arrays.stream(s).filter(value -> value > threshold).count();
    }

    private static Svd decompose(Matrix a, char job, int leftCount, int rightCount) {
        int m = a.rows();
        int n = a.cols();
        double[] s = new double[Math.min(m, n)];
        if (a.isEmpty()) {
            return new Svd(
                    Matrices.sparseIdentity(m).columns(0, leftCount).toDense(),
                    s,
                    Matrices.sparseIdentity(n).columns(0, rightCount).toDense());
        }
        boolean complex = !a.isReal();
        double[] entries = Lapack.packFinite(a, complex);
        double[] u = Lapack.room(m * leftCount, complex);
        double[] vt = Lapack.room(rightCount * n, complex);
        Lapack.check(
                "gesdd",
                complex
                        ? LAPACKE_zgesdd(COLUMNS, (byte) job, m, n, entries, m, s, u, m, vt, Lapack.lead(rightCount))
                        : LAPACKE_dgesdd(COLUMNS, (byte) job, m, n, entries, m, s, u, m, vt, Lapack.lead(rightCount)));
        return new Svd(
                Lapack.unpack(u, m, leftCount, complex),
                s,
                Lapack.unpack(vt, rightCount, n, complex).adjoint());
    }
}
