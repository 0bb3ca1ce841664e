package org.pencilmark.reference.complementarity;

import static org.pencilmark.linalg.Blas.product;

import java.util.Optional;
import java.util.stream.IntStream;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.LinearSolver;
import org.pencilmark.linalg.Vectors;

/**
 * Restores descent where the Newton-min direction has lost it, at the kinks K with x_i = w_i &lt; 0. The corrected
 * target has the shortest x_K &ge; 0 for which w_K &ge; 0 too, and still has w = 0 on the support.
 */
final class KinkCorrection {
    /** x_i and w_i tie if they are no farther apart than this. */
    static final double TIE = 1e-11;

    private static final double SUFFICIENT_DESCENT = 2e-4;
    private static final double INCONSISTENT = 1e-14;

    private KinkCorrection() {}

    /** The line itself if it descends or cannot be corrected, and otherwise the corrected one. */
    static SearchLine apply(Matrix m, Support support, SearchLine line) {
        double[] x = line.x();
        double[] w = line.w();
        int[] kinks = Support.where(x.length, i -> ties(x[i], w[i]) && Math.min(x[i], w[i]) < 0)
                .indices();
        if (kinks.length == 0 || slope(line) <= -SUFFICIENT_DESCENT * line.merit(0)) {
            return line;
        }
        int[] free = support.indices();
        Matrix response = LinearSolver.of(m.select(free, free))
                .solve(m.select(free, kinks))
                .negate();
        Matrix schur = m.select(kinks, kinks).plus(product(m.select(kinks, free), response));
        double[] shortfall = Vectors.of(kinks.length, k -> -w[kinks[k]] - line.dw()[kinks[k]]);
        Optional<double[]> v = shortestAbove(
                Matrices.stacked(Matrices.identity(kinks.length), schur),
                Vectors.concat(new double[kinks.length], shortfall));
        if (v.isEmpty()) {
            return line;
        }
        double[] d = Vectors.plus(line.d(), support.spread(response.times(v.get()), x.length));
        IntStream.range(0, kinks.length).forEach(k -> d[kinks[k]] += v.get()[k]);
        return new SearchLine(x, w, d, m.times(d));
    }

    private static boolean ties(double x, double w) {
        return Math.abs(x - w) <= TIE;
    }

    /** The directional derivative of the merit function. */
    private static double slope(SearchLine line) {
        double sum = 0;
        for (int i = 0; i < line.x().length; i++) {
            double x = line.x()[i];
            double w = line.w()[i];
            double rate = ties(x, w) ? Math.min(line.d()[i], line.dw()[i]) : x > w ? line.dw()[i] : line.d()[i];
            sum += Math.min(x, w) * rate;
        }
        return sum;
    }

    /** The shortest v with G v &ge; h, by the least distance programming of Lawson and Hanson (1974). */
    private static Optional<double[]> shortestAbove(Matrix g, double[] h) {
        NonNegativeLeastSquares.Shortest found = NonNegativeLeastSquares.shortest(g, h);
        return found.consistency() > INCONSISTENT ? Optional.of(found.v()) : Optional.empty();
    }
}
