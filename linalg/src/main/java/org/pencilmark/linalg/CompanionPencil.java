package org.pencilmark.linalg;

import java.util.List;
import java.util.stream.IntStream;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;

/**
 * The first companion form A - lambda B of a matrix polynomial: A = [-C_(d-1) ... -C_0; I 0] and B = diag(C_d, I). Its
 * eigenvectors have the blocks lambda^(d-1) x, ..., lambda x, x.
 */
public record CompanionPencil(Matrix a, Matrix b) {
    /** The form of C_0 to C_d, with d at least 1. */
    public static CompanionPencil of(List<Matrix> coefficients) {
        int d = coefficients.size() - 1;
        int n = coefficients.get(0).rows();
        Matrix identity = Matrices.identity(n * (d - 1));
        Matrix top = Matrices.sideBySide(IntStream.rangeClosed(1, d)
                .mapToObj(k -> coefficients.get(d - k).negate())
                .toList());
        return new CompanionPencil(
                Matrices.stacked(top, Matrices.sideBySide(identity, Matrices.zeros(identity.rows(), n))),
                Matrices.blockDiagonal(coefficients.get(d), identity));
    }
}
