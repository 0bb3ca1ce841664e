package org.pencilmark.conformance.singular;

import static org.pencilmark.linalg.Blas.adjointProduct;
import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.Arrays;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.conformance.judge.RoundingRatio;
import org.pencilmark.linalg.HermitianEigen;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Orders;
import org.pencilmark.linalg.Qr;
import org.pencilmark.linalg.Triangular;
import org.pencilmark.linalg.Vectors;

/**
 * The inertia of X'X - lambda Y'JY at one lambda, and how far X and Y must move to change it. By Sylvester's law, the
 * number of negative eigenvalues counts the eigenvalues of the pencil from 0 to lambda.
 *
 * <p>No product is formed. With [X; sqrt|lambda| Y] = QR, the matrix is congruent to Q'SQ, where S = diag(I, -sign(lambda)
 * J). Let (theta, v) be an eigenpair of that, w = R^-1 v, and (a, b) the rows of Qv that belong to X and Y. Changing X and
 * Y by eta changes theta by at most 2 eta |w| (|a| + sqrt|lambda| |b|) + eta^2 |w|^2 (1 + |lambda|), along this vector.
 */
final class Inertia {
    /** For each negative theta, the eta that takes it to zero, ascending. */
    private final double[] negative;

    private final double[] positive;

    Inertia(ScaledPair pair, double lambda) {
        int k = pair.order();
        int rowsX = pair.x().rows();
        double root = Math.sqrt(Math.abs(lambda));
        double weightX = Math.min(1, 1 / root);
        double weightY = Math.min(1, root);
        Matrix z = Matrices.stacked(pair.x().times(weightX), pair.y().times(weightY));
        // Sorted rows and pivoted columns make the factorization stable for each row, whatever its weight.
        int[] order = Orders.descending(Norms.rowMaxima(z));
        Qr qr = Qr.pivoted(z.selectRows(order));
        Matrix q = qr.q();
        double[] s =
                Vectors.of(order.length, i -> order[i] < rowsX ? 1 : -Math.signum(lambda) * pair.j()[order[i] - rowsX]);
        HermitianEigen form = HermitianEigen.of(adjointProduct(q, q.scaleRows(s)));

        Matrix images = product(q, form.vectors());
        double[] a = Norms.ofColumns(images.scaleRows(Vectors.of(order.length, i -> order[i] < rowsX ? weightX : 0)));
        double[] b = Norms.ofColumns(images.scaleRows(Vectors.of(order.length, i -> order[i] < rowsX ? 0 : weightY)));
        double[] w =
                Norms.ofColumns(Triangular.solveUpper(withoutZeroPivots(qr.r(), weightX * weightY), form.vectors()));
        double curvature = weightX * weightX + weightY * weightY;
        double[] eta = Vectors.of(k, i -> {
            double theta = Math.abs(form.values()[i]);
            double slope = a[i] + b[i];
            return RoundingRatio.of(theta, w[i] * (slope + Math.sqrt(slope * slope + curvature * theta)));
        });
        int negatives =
                (int) Arrays.stream(form.values()).filter(theta -> theta < 0).count();
        negative = Arrays.stream(eta, 0, negatives).sorted().toArray();
        positive = Arrays.stream(eta, negatives, k).sorted().toArray();
    }

    /** The change of X and Y after which exactly so many eigenvalues of the matrix are negative. */
    double distanceTo(int negatives) {
        int more = negatives - negative.length;
        if (more == 0) {
            return 0;
        }
        double[] moving = more > 0 ? positive : negative;
        return Math.abs(more) <= moving.length ? moving[Math.abs(more) - 1] : Double.POSITIVE_INFINITY;
    }

    /** A pivot can cancel to zero where one of X and Y is singular and the other has no weight to speak of. */
    private static Matrix withoutZeroPivots(Matrix r, double smallerWeight) {
        return Matrix.of(r.rows(), r.cols(), (i, j) -> i == j && r.get(i, i) == 0 ? EPS * smallerWeight : r.get(i, j));
    }
}
