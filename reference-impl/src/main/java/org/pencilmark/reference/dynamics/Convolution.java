package org.pencilmark.reference.dynamics;

import org.pencilmark.api.Complex;
import org.pencilmark.reference.dynamics.ShiftedSystems.Lanes;

/**
 * The response at the node t_j to a piecewise linear input a, by one contour: the sum of w_p (z_p I - A)^-1 b_p, with
 *
 * <pre>
 * b_p = h sum over l &lt; j of exp(z_p (t_j - t_(l+1))) ((phi_1 - phi_2)(h z_p) a_l + phi_2(h z_p) a_(l+1)).
 * </pre>
 *
 * The source's form, with exp(-z t_l), overflows. Immutable.
 */
final class Convolution {
    private static final double SERIES_RADIUS = 0.1;
    private static final int SERIES_TERMS = 10;

    private final int j;
    private final Lanes z;
    private final Lanes decay;

    // The weights in w_p b_p of a_0, of the Horner sum of the values in between, and of a_j.
    private final Lanes ofFirst;
    private final Lanes ofBetween;
    private final Lanes ofLast;

    Convolution(Contour contour, double h, int j) {
        int count = contour.nodes().size();
        this.j = j;
        z = Lanes.of(contour.nodes());
        decay = Lanes.filled(count, 0);
        ofFirst = Lanes.filled(count, 0);
        ofBetween = Lanes.filled(count, 0);
        ofLast = Lanes.filled(count, 0);
        for (int p = 0; p < count; p++) {
            Complex y = z.get(p).times(h);
            Complex exp = y.exp();
            Complex phi2 = y.abs() < SERIES_RADIUS
                    ? phi2BySeries(y)
                    : exp.minus(Complex.ONE).minus(y).dividedBy(y.times(y));
            Complex falling = y.abs() < SERIES_RADIUS
                    ? Complex.ONE.plus(y.minus(Complex.ONE).times(phi2))
                    : Complex.ONE.plus(y.minus(Complex.ONE).times(exp)).dividedBy(y.times(y));
            Complex weight = contour.weights().get(p).times(h);
            decay.set(p, exp);
            ofFirst.set(p, weight.times(falling).times(y.times(j - 1).exp()));
            ofBetween.set(p, weight.times(falling.plus(phi2.times(exp))));
            ofLast.set(p, weight.times(phi2));
        }
    }

    /** The response to a, with both in the Schur basis. */
    double[] apply(ShiftedSystems systems, double[][] a) {
        Lanes[] b = new Lanes[a[0].length];
        for (int i = 0; i < b.length; i++) {
            b[i] = Lanes.filled(z.re().length, 0);
            for (int l = 1; l < j; l++) {
                b[i].horner(decay, a[l][i]);
            }
            b[i].horner(ofBetween, 0);
            b[i].add(a[0][i], ofFirst);
            b[i].add(a[j][i], ofLast);
        }
        return systems.sum(z, b);
    }

    private static Complex phi2BySeries(Complex y) {
        Complex sum = Complex.ONE;
        for (int k = SERIES_TERMS + 1; k > 2; k--) {
            sum = Complex.ONE.plus(sum.times(y).dividedBy(k));
        }
        return sum.dividedBy(2);
    }
}
