package org.pencilmark.reference.singular;

import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.Optional;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Bidiagonal;
import org.pencilmark.linalg.Cholesky;
import org.pencilmark.linalg.HermitianEigen;
import org.pencilmark.linalg.Orders;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.Vectors;

/** Two uses of Barlow's reduction that are backward stable although its U is not orthogonal (Bosner and Drmac 2005). */
public final class BarlowApplications {
    private BarlowApplications() {}

    /** The eigenpairs of a real symmetric H, from its Cholesky factor. Empty if H is not positive definite. */
    public static Optional<HermitianEigen> positiveDefiniteEigen(Matrix h) {
        return Cholesky.of(h).map(factor -> {
            Bidiagonal form = OneSidedReduction.barlow(factor.r());
            Svd small = form.svdOfB();
            int[] ascending = Orders.ascending(small.s());
            return new HermitianEigen(
                    Vectors.map(Vectors.select(small.s(), ascending), s -> s * s),
                    product(form.v(), small.v()).selectColumns(ascending));
        });
    }

    /** The shortest x that minimizes |A x - b|, for a real A with m >= n. The rank is cut at m eps s_1. */
    public static double[] leastSquares(Matrix a, double[] b) {
        if (b.length != a.rows()) {
            throw new IllegalArgumentException("b must have length " + a.rows() + ", but has " + b.length);
        }
        Bidiagonal form = OneSidedReduction.barlow(a);
        Svd small = form.svdOfB();
        double cut = a.rows() * EPS * small.s()[0];
        double[] y = small.u().transposeTimes(coordinates(form.u(), b));
        double[] z = Vectors.of(y.length, i -> small.s()[i] > cut ? y[i] / small.s()[i] : 0);
        return form.v().times(small.v().times(z));
    }

    /** Sweeps b as modified Gram-Schmidt would. The plain U'b is wrong, since U is not orthogonal. */
    private static double[] coordinates(Matrix u, double[] b) {
        double[] y = new double[u.cols()];
        double[] rest = b;
        for (int i = 0; i < y.length; i++) {
            double[] column = u.column(i).toColumnMajor();
            y[i] = Vectors.dot(column, rest);
            rest = Vectors.plus(rest, -y[i], column);
        }
        return y;
    }
}
