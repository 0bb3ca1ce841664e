package org.pencilmark.conformance.singular;

import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Compensated;
import org.pencilmark.linalg.Norms;

/** Norms of residuals, in compensated arithmetic. */
final class Residuals {

    private Residuals() {}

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
