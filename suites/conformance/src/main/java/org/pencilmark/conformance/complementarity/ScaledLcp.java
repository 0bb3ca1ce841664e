package org.pencilmark.conformance.complementarity;

import static org.pencilmark.linalg.Precision.EPS;

import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Compensated;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Vectors;

/**
 * An LCP with each row of M and q divided by the largest entry of that row of M.
 *
 * <p>The scale sigma is that of the most negative q_i. So x = 0 has the residual 1 unless it is a solution, and a huge
 * positive q_i cannot hide the errors of other rows.
 */
final class ScaledLcp {
    private final Matrix m;
    private final Matrix moduli;
    private final double[] q;
    private final double[] divisors;
    private final double sigma;

    ScaledLcp(Matrix m, double[] q) {
        this.m = m;
        this.q = q;
        moduli = m.abs();
        double[] largest = Norms.rowMaxima(m);
        IntToDoubleFunction scaledQ = i -> largest[i] == 0 ? 0 : q[i] / largest[i];
        sigma = DoubleStream.of(
                        Vectors.max(q.length, i -> -scaledQ.applyAsDouble(i)),
                        Vectors.maxAbs(Vectors.of(q.length, scaledQ)),
                        1)
                .filter(scale -> scale > 0)
                .findFirst()
                .orElseThrow();
        divisors = Vectors.of(q.length, i -> largest[i] != 0 ? largest[i] : q[i] != 0 ? Math.abs(q[i]) / sigma : 1);
    }

    double sigma() {
        return sigma;
    }

    /** The relative rounding error that is allowed in a sum of n terms. */
    double rounding() {
        return 30 * q.length * EPS;
    }

    Matrix m() {
        return m.scaleRows(Vectors.map(divisors, divisor -> 1 / divisor));
    }

    double[] q() {
        return scale(q);
    }

    /** A vector with the units of w, such as q, in this scaling. */
    double[] scale(double[] w) {
        return Vectors.dividedBy(w, divisors);
    }

    /** A vector with the units of a certificate, in this scaling. */
    double[] scaleDual(double[] y) {
        return Vectors.times(y, divisors);
    }

    /** M x + q. The rows are divided last, so that the sum is that of the data as given. */
    double[] slack(double[] x) {
        return scale(Compensated.affine(m, x, q));
    }

    /** How far rounding x may move each entry of w. */
    double[] allowance(double[] x) {
        return Vectors.times(scale(moduli.times(Vectors.abs(x))), rounding());
    }

    /** |min(x, w)| / sigma, entry by entry, with w moved towards 0 by an allowance. */
    double[] violations(double[] x, double[] allowance) {
        double[] w = slack(x);
        return Vectors.of(x.length, i -> Math.abs(Math.min(x[i], shrink(w[i], allowance[i]))) / sigma);
    }

    static double shrink(double value, double allowance) {
        return Math.copySign(Math.max(Math.abs(value) - allowance, 0), value);
    }
}
