package org.pencilmark.conformance.singular;

import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Compensated;
import org.pencilmark.linalg.Norms;

/** What the judges of this family measure with. */
final class Ratios {
    /** How many units of rounding error a right answer may have. */
    static final double LIMIT = 30;

    private Ratios() {}

    /** An error in some unit. No error is 0 in any unit. */
    static double of(double error, double unit) {
        return error == 0 ? 0 : error / unit;
    }

    /** |A B - C D| in the Frobenius norm. */
    static double distance(Matrix a, Matrix b, Matrix c, Matrix d) {
        return Norms.frobenius(Compensated.difference(a, b, c, d));
    }

    /** |A B - C| in the Frobenius norm. */
    static double distance(Matrix a, Matrix b, Matrix c) {
        return distance(a, b, c, Matrices.sparseIdentity(c.cols()));
    }

    /** |Q*Q - I| in the Frobenius norm. */
    static double lossOfOrthogonality(Matrix q) {
        return distance(q.adjoint(), q, Matrices.sparseIdentity(q.cols()));
    }
}
