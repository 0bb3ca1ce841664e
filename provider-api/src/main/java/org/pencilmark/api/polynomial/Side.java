package org.pencilmark.api.polynomial;

import java.util.List;
import org.pencilmark.api.Matrix;

/** The side on which a matrix is put into a polynomial. One turns into the other by transposing, without conjugation. */
public enum Side {
    /** P(X) = sum of A_k X^k. */
    RIGHT,
    /** P(X) = sum of X^k A_k. */
    LEFT;

    public Side other() {
        return this == RIGHT ? LEFT : RIGHT;
    }

    /** Turns the matrices of a problem on this side into those of one on the right, and back again. */
    public List<Matrix> onTheRight(List<Matrix> matrices) {
        return this == RIGHT
                ? matrices
                : matrices.stream().map(Matrix::transpose).toList();
    }
}
