package org.pencilmark.conformance.judge;

import static org.pencilmark.linalg.Precision.EPS;

import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Assignment;
import org.pencilmark.linalg.Compensated;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Vectors;

/** Errors as multiples of what rounding explains, in the manner of LAPACK's tests. */
public final class RoundingRatio {
    /** The largest ratio that passes. */
    public static final double LIMIT = 30;

    private RoundingRatio() {}

    /** error / unit, where no error is 0 even if the unit is. */
    public static double of(double error, double unit) {
        return error == 0 ? 0 : error / unit;
    }

    /** The Frobenius norm of Q*Q - I, over order eps. */
    public static double orthonormality(Matrix q, int order) {
        Matrix identity = Matrices.sparseIdentity(q.cols());
        return Norms.frobenius(Compensated.difference(q.adjoint(), q, identity, identity)) / (order * EPS);
    }

    /** The Frobenius norm of A Z - Q T, over order eps |A|. It does not overflow. */
    public static double equivalence(Matrix a, Matrix z, Matrix q, Matrix t, int order) {
        int exponent = -Math.getExponent(a.maxAbs());
        Matrix scaled = a.scalb(exponent);
        return of(
                Norms.frobenius(Compensated.difference(scaled, z, q, t.scalb(exponent))),
                order * EPS * Norms.frobenius(scaled));
    }

    /** The largest ratio left once rows are matched with columns, one to one, so that as few as possible exceed the limit. */
    public static double ofBestMatching(Matrix ratios) {
        int n = ratios.rows();
        int[] partner = Assignment.cheapest(Matrix.of(n, n, (i, j) -> {
            double ratio = ratios.get(i, j);
            return ratio <= LIMIT ? ratio / LIMIT : 2 * n + Math.log10(ratio < 1e300 ? ratio : 1e300) / 300;
        }));
        return Vectors.max(n, i -> ratios.get(i, partner[i]));
    }
}
