package org.pencilmark.linalg.cone;

import java.util.Arrays;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.Vectors;

/**
 * The unit vectors that a real square matrix comes nearest to annihilating.
 *
 * @param distance the smallest singular value
 * @param separation the next one, or infinity if the order is 1
 */
public record NullVectors(double[] left, double[] right, double distance, double separation) {

    public static NullVectors of(Matrix a) {
        return of(Svd.thin(a));
    }

    public static NullVectors of(Svd svd) {
        int last = svd.s().length - 1;
        return new NullVectors(
                svd.u().column(last).toColumnMajor(),
                svd.v().column(last).toColumnMajor(),
                svd.s()[last],
                last == 0 ? Double.POSITIVE_INFINITY : svd.s()[last - 1]);
    }

    /** How fast the distance grows as the matrix moves in a direction. At a defective eigenvalue it is 0. */
    public double slope(Matrix direction) {
        return Vectors.dot(left, direction.times(right));
    }

    /**
     * How far a simple eigenvalue moves for each unit of residual, with that and the eigenvector measured by their
     * largest entries.
     *
     * @param derivative the derivative of the matrix by the eigenvalue
     */
    public double sensitivity(Matrix derivative) {
        return Arrays.stream(left).map(Math::abs).sum() * Vectors.maxAbs(right) / Math.abs(slope(derivative));
    }
}
