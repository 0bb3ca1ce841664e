package org.pencilmark.reference.complementarity;

import java.util.Arrays;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.complementarity.Lcp;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Vectors;

/**
 * The problem (R M C, R q), scaled by powers of two until each row and column of M has its largest entry near 1, and
 * the most negative entry of q is near -1, or without one its largest is near 1. Thresholds can then be absolute.
 *
 * @param rows the diagonal of R
 * @param columns the diagonal of C, times the scale of q
 */
record Equilibration(Lcp scaled, double[] rows, double[] columns) {
    private static final int SWEEPS = 10;

    static Equilibration of(Lcp problem) {
        double[] r = Vectors.filled(problem.size(), 1);
        double[] c = r;
        Matrix m = problem.m();
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            double[] rowFactors = Vectors.map(Norms.rowMaxima(m), size -> 1 / nearestPowerOfTwo(Math.sqrt(size)));
            double[] columnFactors = Vectors.map(Norms.columnMaxima(m), size -> 1 / nearestPowerOfTwo(Math.sqrt(size)));
            if (Arrays.stream(Vectors.concat(rowFactors, columnFactors)).allMatch(factor -> factor == 1)) {
                break;
            }
            m = m.scaleRows(rowFactors).scaleColumns(columnFactors);
            r = Vectors.times(r, rowFactors);
            c = Vectors.times(c, columnFactors);
        }
        double[] q = Vectors.times(problem.q(), r);
        double negative = Vectors.max(q.length, i -> -q[i]);
        double scale = nearestPowerOfTwo(negative > 0 ? negative : Vectors.maxAbs(q));
        double[] scaledQ = Vectors.map(q, entry -> entry / scale);
        return Vectors.isFinite(scaledQ)
                ? new Equilibration(problem.withData(m, scaledQ), r, Vectors.times(c, scale))
                : none(problem);
    }

    static Equilibration none(Lcp problem) {
        double[] ones = Vectors.filled(problem.size(), 1);
        return new Equilibration(problem, ones, ones);
    }

    /** Takes a point of the scaled problem back to the original, and clips it at 0. */
    double[] original(double[] x) {
        return Vectors.positivePart(Vectors.times(x, columns));
    }

    private static double nearestPowerOfTwo(double x) {
        return x > 0 ? Math.scalb(1.0, Math.getExponent(x * Math.sqrt(2))) : 1;
    }
}
