package org.pencilmark.datasets.singular;

import static org.pencilmark.linalg.Blas.product;

import java.util.stream.IntStream;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.singular.HyperbolicGsvd;
import org.pencilmark.datasets.Draw;
import org.pencilmark.linalg.Qr;
import org.pencilmark.linalg.Scales;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.Vectors;

/** Random matrices with known properties, which the generators and the published experiments share. */
public final class SingularModels {
    private static final double[] HARD_X = {1e4, 1e-4, 1e-3, 1e-4};
    private static final double[] HARD_Y = {1e4, 1e-4, 1e-3};

    private SingularModels() {}

    /** U diag(s) V*, with random orthonormal columns in U and V. */
    public static Matrix withValues(Draw draw, int rows, int cols, double[] s, boolean complex) {
        return product(
                draw.orthonormal(rows, s.length, complex).scaleColumns(s),
                draw.orthonormal(cols, s.length, complex).adjoint());
    }

    /** A pair of Bojanczyk (2003), with alternating signs in J. A hard X needs n >= 4, and a hard Y n >= 3. */
    public static HyperbolicGsvd bojanczyk(Draw draw, int n, boolean hardX, boolean hardY) {
        Matrix x = turnedTriangle(draw, n, hardX ? HARD_X : new double[0]);
        Matrix y = turnedTriangle(draw, n, hardY ? HARD_Y : new double[0]);
        return pair(draw, x, y, Vectors.of(n, i -> i % 2 == 0 ? -1 : 1));
    }

    /** The problem, on the assumption that X and Y are far from sharing a null vector. */
    static HyperbolicGsvd pair(Draw draw, Matrix x, Matrix y, double[] j) {
        Matrix both = Matrices.stacked(Scales.normalized(x), Scales.normalized(y));
        draw.assume(both.rows() >= both.cols() && Svd.smallest(both) > 1e-9);
        return new HyperbolicGsvd(x, y, j);
    }

    /** An orthogonal matrix times the R factor of a uniform one, with some diagonal entries overwritten. */
    private static Matrix turnedTriangle(Draw draw, int n, double[] diagonal) {
        double[][] r = Qr.of(draw.uniform(n, n, 0, 1)).r().toRows();
        draw.assume(IntStream.range(0, n).allMatch(i -> Math.abs(r[i][i]) > 1e-8));
        int[] places = draw.permutation(n);
        for (int k = 0; k < diagonal.length; k++) {
            r[places[k]][places[k]] = diagonal[k];
        }
        return product(draw.unitary(n, false), Matrix.ofRows(r));
    }
}
