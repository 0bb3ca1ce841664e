package org.pencilmark.reference.cone;

import static org.pencilmark.linalg.Precision.EPS;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.cone.RowNorms;

/**
 * Decides whether x and its slack w are complementary to a tolerance. No solver of this family answers without it.
 *
 * <p>With x at norm 1, w must meet the tolerance against the norm of the data, and its square root in each row.
 */
record StoppingTest(double tolerance, IntPredicate constrained) {
    /** Keeps below the tolerance, so that no other way of summing w can undo a success. */
    private static final double MARGIN = 0.9;

    /** The share of the data that rounding errors may take up, as they do at a huge eigenvalue. */
    private static final double VISIBLE = 0.004;

    /** The largest entry of min(x, w), once x is divided by its length and w by that and the norm of the data. */
    double residual(double[] x, double[] w, double length, double norm) {
        double worst = 0;
        for (int i = 0; i < x.length; i++) {
            worst = Math.max(worst, violation(i, x[i] / length, w[i] / length / norm));
        }
        return worst;
    }

    boolean admits(double residual, int n) {
        return residual <= MARGIN * Math.max(tolerance, 10 * n * EPS);
    }

    /**
     * The test by rows, for an x of norm 1.
     *
     * @param terms the largest sum of the moduli of the terms of an entry of w
     */
    boolean holdsByRows(double[] x, double[] w, double[] rowSizes, double terms) {
        double noise = 15 * x.length * EPS * terms;
        return noise <= VISIBLE * Vectors.maxAbs(rowSizes)
                && IntStream.range(0, x.length)
                        .allMatch(i -> Math.abs(w[i]) <= noise
                                || violation(i, x[i], w[i] / rowSizes[i]) <= MARGIN * Math.sqrt(tolerance));
    }

    /** Both tests, for an x of norm 1. */
    boolean holds(double[] x, double[] w, RowNorms norms, double lambda) {
        double norm = norms.at(lambda);
        double terms = Vectors.max(x.length, i -> norms.row(i, lambda));
        return admits(residual(x, w, 1, norm), x.length) && holdsByRows(x, w, norms.felt(lambda), terms);
    }

    private double violation(int i, double x, double w) {
        return Math.abs(constrained.test(i) ? Math.min(x, w) : w);
    }
}
