package org.pencilmark.conformance.dynamics;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.pencilmark.linalg.Vectors;

/**
 * What an answer's own grids tell of its order.
 *
 * @param changes how far the values on each grid but the finest are from those on the next
 * @param roughness how much of the last change may be due to kinks, jumps and layers
 * @param axes for each axis, its number of steps in each grid
 */
record Refinement(double[] changes, double roughness, List<int[]> axes) {
    /** The sixth difference, scaled so that its moduli sum to about h^2 J across a jump J in the second derivative. */
    private static final double[] STENCIL = Vectors.times(new double[] {1, -6, 15, -20, 15, -6, 1}, 1.0 / 4);

    /**
     * A bound on the error that a scheme owes to what a line of nodes does not resolve. It is of order 5 in the step
     * for smooth values, 2 where their derivative has a kink, 1 where it jumps, and 0 for a layer.
     */
    static double roughness(List<double[]> nodes, double[] sizes) {
        if (nodes.size() < STENCIL.length) {
            return Double.POSITIVE_INFINITY;
        }
        return Vectors.max(sizes.length, i -> {
            double sum = 0;
            for (int first = 0; first + STENCIL.length <= nodes.size(); first++) {
                double difference = 0;
                for (int k = 0; k < STENCIL.length; k++) {
                    difference += STENCIL[k] * nodes.get(first + k)[i];
                }
                sum += Math.abs(difference);
            }
            return sum / sizes[i];
        });
    }

    double lastChange() {
        return changes[changes.length - 1];
    }

    /**
     * The last change if the error were C h^p, from the earlier change and the axis that allow the most. A change that
     * exceeds the solution proves no order.
     */
    double extrapolated(double p) {
        int last = changes.length - 1;
        return Vectors.max(
                last,
                l -> changes[l] <= 1 ? changes[l] * Vectors.max(axes.size(), a -> fall(axes.get(a), l, last, p)) : 0);
    }

    /** The ratio of h_l^p - h_(l+1)^p at a later l to that at an earlier one. */
    private static double fall(int[] steps, int from, int to, double p) {
        IntToDoubleFunction removed = l -> 1 - Math.pow((double) steps[l] / steps[l + 1], p);
        return Math.pow((double) steps[from] / steps[to], p) * removed.applyAsDouble(to) / removed.applyAsDouble(from);
    }
}
