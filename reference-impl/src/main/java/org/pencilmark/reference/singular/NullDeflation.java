package org.pencilmark.reference.singular;

import static org.pencilmark.linalg.Blas.adjointProduct;
import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.Optional;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.singular.HyperbolicGsvd.Solution;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Qr;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.Triangular;
import org.pencilmark.linalg.Vectors;

/**
 * Separates the zero and infinite eigenvalues of X'X - lambda Y'JY from the others.
 *
 * @param zero an orthonormal basis of the numerical null space of X
 * @param infinite the same for Y
 * @param rest an orthonormal basis of the other eigenvectors
 */
record NullDeflation(Matrix zero, Matrix infinite, Matrix rest) {

    /** Empty if X and Y have full column rank. */
    static Optional<NullDeflation> of(Matrix x, Matrix y, double[] j) {
        Matrix zero = nullSpace(x);
        Matrix infinite = nullSpace(y);
        int k = x.cols();
        int deflated = zero.cols() + infinite.cols();
        if (deflated == 0) {
            return Optional.empty();
        }
        if (deflated > k || nullSpace(Matrices.stacked(x, y)).cols() > 0) {
            throw new BreakdownException("X and Y share a null vector to working precision");
        }
        Matrix t = Qr.of(Matrices.sideBySide(infinite, zero)).fullQ().columns(deflated, k);
        if (deflated == k) {
            return Optional.of(new NullDeflation(zero, infinite, t));
        }
        // The projections are oblique, so orthonormalizing magnifies their errors. A second pass removes those.
        for (int pass = 0; pass < 2; pass++) {
            if (infinite.cols() > 0) {
                // Eigenvectors are orthogonal to the null space of Y in the form X'X,
                Qr image = Qr.of(product(x, infinite));
                t = t.minus(product(
                        infinite, Triangular.solveUpper(image.r(), adjointProduct(image.q(), product(x, t)))));
            }
            if (zero.cols() > 0) {
                // and to that of X in the form Y'JY.
                SignedFactor image = SignedFactor.of(product(y, zero), j);
                Matrix coupling = adjointProduct(image.h(), product(y, t).scaleRows(j));
                t = t.minus(product(zero, Lu.of(image.g()).solve(coupling.scaleRows(image.signs()))));
            }
            t = Qr.of(t).q();
        }
        return Optional.of(new NullDeflation(zero, infinite, t));
    }

    /** The whole solution, from the eigenpairs of the problem restricted to {@link #rest}. */
    Solution extend(double[] values, Matrix vectors) {
        return new Solution(
                Vectors.concat(
                        Vectors.concat(values, new double[zero.cols()]),
                        Vectors.filled(infinite.cols(), Double.POSITIVE_INFINITY)),
                Matrices.sideBySide(product(rest, vectors), zero, infinite));
    }

    private static Matrix nullSpace(Matrix a) {
        Svd svd = a.rows() < a.cols() ? Svd.full(a) : Svd.thin(a);
        return svd.v().columns(svd.rank(Math.max(a.rows(), a.cols()) * EPS * svd.s()[0]), a.cols());
    }
}
