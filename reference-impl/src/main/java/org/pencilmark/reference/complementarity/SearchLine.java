package org.pencilmark.reference.complementarity;

import java.util.stream.IntStream;
import org.pencilmark.linalg.Vectors;

/**
 * The points x + t d, with their w + t M d. Along them the merit function |min(x, w)|^2 / 2 is piecewise quadratic.
 *
 * @param dw M d
 */
record SearchLine(double[] x, double[] w, double[] d, double[] dw) {

    double[] at(double t) {
        return Vectors.plus(x, t, d);
    }

    double merit(double t) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            double least = Math.min(x[i] + t * d[i], w[i] + t * dw[i]);
            sum += least * least;
        }
        return sum / 2;
    }

    /** The positive steps at which some x_i and w_i cross, distinct and ascending. */
    double[] breaks() {
        return IntStream.range(0, x.length)
                .mapToDouble(i -> (w[i] - x[i]) / (d[i] - dw[i]))
                .filter(t -> t > 0 && Double.isFinite(t))
                .sorted()
                .distinct()
                .toArray();
    }

    /** The least step at which the merit function has its global minimum over t &ge; 0. */
    double minimizer() {
        double best = 0;
        double least = merit(0);
        double from = 0;
        for (double to : Vectors.concat(breaks(), new double[] {Double.POSITIVE_INFINITY})) {
            double t = minimizerOnPiece(from, to);
            double value = merit(t);
            if (value < least) {
                best = t;
                least = value;
            }
            from = to;
        }
        return best;
    }

    private double minimizerOnPiece(double from, double to) {
        double inside = Double.isFinite(to) ? (from + to) / 2 : 2 * from + 1;
        double slope = 0;
        double curvature = 0;
        for (int i = 0; i < x.length; i++) {
            boolean xIsLeast = x[i] + inside * d[i] <= w[i] + inside * dw[i];
            double rate = xIsLeast ? d[i] : dw[i];
            slope += (xIsLeast ? x[i] : w[i]) * rate;
            curvature += rate * rate;
        }
        return curvature > 0 ? Math.max(from, Math.min(to, -slope / curvature)) : from;
    }
}
