package org.pencilmark.linalg;

import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrix;

/** The eigenvalues and unit right eigenvectors of a square matrix, by balancing and the QR algorithm. */
public record Eigen(ComplexVector values, Matrix vectors) {

    public static Eigen of(Matrix a) {
        return of(Geev.balanced(a, false, true));
    }

    /** The eigenvalues alone. */
    public static ComplexVector valuesOf(Matrix a) {
        return Geev.balanced(a, false, false).values();
    }

    /** Without the scaling of rows and columns, so that each pair has a small residual for A itself. */
    public static Eigen unbalanced(Matrix a) {
        return of(Geev.unbalanced(a));
    }

    private static Eigen of(Geev call) {
        return new Eigen(call.values(), call.right());
    }

    /** Unpacks LAPACK's real storage, in which columns j and j + 1 hold the two parts of a complex vector. */
    static Matrix conjugatePairs(double[] packed, int rows, int cols, double[] im) {
        return Matrix.complex(
                Matrix.of(rows, cols, (i, j) -> packed[i + (im[j] < 0 ? j - 1 : j) * rows]),
                Matrix.of(
                        rows,
                        cols,
                        (i, j) -> im[j] > 0 ? packed[i + (j + 1) * rows] : im[j] < 0 ? -packed[i + j * rows] : 0));
    }
}
