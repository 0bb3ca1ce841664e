package org.pencilmark.linalg;

import java.util.SplittableRandom;
import java.util.function.BiFunction;
import org.pencilmark.api.Matrix;

/** LAPACK's real QZ iteration can stall on a small pencil of integers. A change of basis then frees it. */
final class PatientQz {
    private PatientQz() {}

    /**
     * Decomposes (A, B), or else (W'AW, W'BW) for a fixed orthogonal W.
     *
     * @param turnBack given the second decomposition and W, the first
     */
    static <T> T decompose(Matrix a, Matrix b, BiFunction<Matrix, Matrix, T> qz, BiFunction<T, Matrix, T> turnBack) {
        try {
            return qz.apply(a, b);
        } catch (BreakdownException stalled) {
            SplittableRandom random = new SplittableRandom(1);
            Matrix w = Qr.of(Matrix.of(a.rows(), a.rows(), (i, j) -> random.nextDouble()))
                    .q();
            return turnBack.apply(qz.apply(Blas.product(w.adjoint(), a, w), Blas.product(w.adjoint(), b, w)), w);
        }
    }
}
