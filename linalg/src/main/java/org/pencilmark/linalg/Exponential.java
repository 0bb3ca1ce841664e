package org.pencilmark.linalg;

import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;

/** The matrix exponential, by scaling and squaring a diagonal Padé approximant (Moler and Van Loan 1978). */
public final class Exponential {
    /** At a norm below 1, this degree leaves a backward error below eps. */
    private static final int DEGREE = 8;

    private Exponential() {}

    public static Matrix of(Matrix a) {
        double norm = Norms.one(a);
        if (!Double.isFinite(norm)) {
            throw new BreakdownException("the matrix has a non-finite entry");
        }
        int squarings = Math.max(0, Math.getExponent(norm) + 1);
        Matrix small = a.toDense().scalb(-squarings);
        Matrix term = Matrices.identity(Lapack.order(a));
        Matrix[] evenAndOdd = {term, term.times(0)};
        for (int k = 1; k <= DEGREE; k++) {
            term = Blas.product(term, small).times((DEGREE - k + 1.0) / (k * (2 * DEGREE - k + 1.0)));
            evenAndOdd[k % 2] = evenAndOdd[k % 2].plus(term);
        }
        Matrix result = Lu.of(evenAndOdd[0].minus(evenAndOdd[1])).solve(evenAndOdd[0].plus(evenAndOdd[1]));
        for (int k = 0; k < squarings; k++) {
            result = Blas.product(result, result);
        }
        return result;
    }
}
