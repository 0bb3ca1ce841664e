package org.pencilmark.linalg.invariant;

import java.util.Arrays;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Assignment;
import org.pencilmark.linalg.Vectors;

/** Pairs the members of two lists of eigenvalues. */
public final class Matching {
    private Matching() {}

    /** A place in the pool for each value, so that the squared distances have the least sum. */
    public static int[] closest(ComplexVector values, ComplexVector pool) {
        Matrix distances = Matrix.of(
                values.size(),
                pool.size(),
                (i, j) -> values.get(i).minus(pool.get(j)).abs());
        double nearest = Arrays.stream(distances.toColumnMajor()).min().orElseThrow();
        double unit = Math.max(Double.MIN_NORMAL, values.asColumn().maxAbs() + nearest);
        return Assignment.cheapest(Matrix.of(values.size(), pool.size(), (i, j) -> {
            double distance = Math.min(distances.get(i, j) / unit, 1e100);
            return distance * distance;
        }));
    }

    /**
     * The largest ratio of a distance to its radius, in a matching of two equally long lists that keeps every value
     * within its partner's radius if any does.
     */
    public static double excess(ComplexVector values, ComplexVector centres, double[] radii) {
        int p = values.size();
        Matrix ratios = Matrix.of(p, p, (i, j) -> {
            double distance = values.get(i).minus(centres.get(j)).abs();
            return distance == 0 ? 0 : distance / radii[j];
        });
        int[] partner = Assignment.cheapest(Matrix.of(p, p, (i, j) -> {
            double ratio = ratios.get(i, j);
            return ratio <= 1 ? ratio : 2 * p - 1 / ratio;
        }));
        return Vectors.max(p, i -> ratios.get(i, partner[i]));
    }
}
