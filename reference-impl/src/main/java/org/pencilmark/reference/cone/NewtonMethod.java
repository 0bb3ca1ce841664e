package org.pencilmark.reference.cone;

import java.util.Locale;

/**
 * The Newton-type methods, which differ in how they write that x_i and its slack y_i are complementary. The first three
 * are those of Adly and Rammal (2013), and take full steps. The others are those of Adly, Haddou and Le (2021), and
 * keep x and y positive. None is sure to converge.
 */
public enum NewtonMethod {
    /** min(x, y) = 0. */
    SEMISMOOTH_MIN,
    /** Fischer and Burmeister's x + y - hypot(x, y) = 0. */
    SEMISMOOTH_FB,
    /** max(z, 0) = &sigma; x, with &sigma; = &lambda; + shift and z = &sigma; x - y. It is valid only for &sigma; &gt; 0. */
    LATTICE_PROJECTION,
    /** x y = 0, by a predictor and a centred corrector. */
    MEHROTRA,
    /** x y = &mu;, where &mu; is itself an unknown that Newton's method drives to 0. */
    NONPARAMETRIC_IPM,
    /** x = &mu; ln(1 + exp((x - y) / &mu;)), with the same &mu;. */
    SOFT_MAX;

    /** The equation a dx + b dy + c d&lambda; = -&phi; of one index. */
    record Row(double a, double b, double c, double phi) {
        static Row free(double y) {
            return new Row(0, 1, 0, y);
        }
    }

    /** The parameter &mu; of the last two methods, which has the equation &mu;^2 + &mu; / 2 = 0 in the interior. */
    record Smoothing(double mu) {
        static final Smoothing START = new Smoothing(0.01);
        private static final double EPSILON = 0.5;

        double step() {
            return -mu * (mu + EPSILON) / (2 * mu + EPSILON);
        }

        Smoothing advanced(double length) {
            return new Smoothing(mu + length * step());
        }
    }

    String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    boolean isInterior() {
        return this == MEHROTRA || this == NONPARAMETRIC_IPM || this == SOFT_MAX;
    }

    Row linearize(double x, double y, double sigma, Smoothing smoothing) {
        return switch (this) {
            case SEMISMOOTH_MIN -> x > y ? new Row(0, 1, 0, y) : new Row(1, 0, 0, x);
            case SEMISMOOTH_FB -> fischerBurmeister(x, y);
            case LATTICE_PROJECTION -> sigma * x > y ? new Row(0, 1, 0, y) : new Row(sigma, 0, x, sigma * x);
            case MEHROTRA -> new Row(y, x, 0, x * y);
            case NONPARAMETRIC_IPM -> new Row(y, x, 0, x * y - smoothing.mu - smoothing.step());
            case SOFT_MAX -> softMax(x, y, smoothing);
        };
    }

    static Row fischerBurmeister(double x, double y) {
        double h = Math.hypot(x, y);
        double atKink = 1 - Math.sqrt(0.5);
        return h == 0 ? new Row(atKink, atKink, 0, 0) : new Row(1 - x / h, 1 - y / h, 0, x + y - h);
    }

    /** Written in exp(-|u|), which cannot overflow. */
    private static Row softMax(double x, double y, Smoothing smoothing) {
        double u = Math.min(Math.abs(x - y) / Math.max(smoothing.mu, 1e-300), 1000);
        double decay = StrictMath.exp(-u);
        double tail = StrictMath.log1p(decay);
        double lesser = decay / (1 + decay);
        double phi = Math.min(x, y) - smoothing.mu * tail - (tail + u * lesser) * smoothing.step();
        return x > y ? new Row(lesser, 1 - lesser, 0, phi) : new Row(1 - lesser, lesser, 0, phi);
    }
}
