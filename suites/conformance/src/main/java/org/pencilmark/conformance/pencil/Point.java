package org.pencilmark.conformance.pencil;

import java.util.List;
import org.pencilmark.api.Complex;
import org.pencilmark.linalg.pencil.ScaledCoefficients;

/** A point a / b of the Riemann sphere, as a unit vector (a, b). Infinity is (1, 0), and no point is special. */
record Point(Complex a, Complex b) {
    /** Zero, infinity, and points spread over the sphere. */
    static final List<Point> FAR = ScaledCoefficients.PROBES.stream()
            .map(z -> new Point(z.alpha(), z.beta()))
            .toList();

    /** The point along (a, b), which must not be zero. */
    static Point along(Complex a, Complex b) {
        int exponent = Math.getExponent(Math.max(a.abs(), b.abs()));
        Complex x = a.scalb(-exponent);
        Complex y = b.scalb(-exponent);
        double length = new Complex(x.abs(), y.abs()).abs();
        return new Point(x.dividedBy(length), y.dividedBy(length));
    }

    /** The determinant of this point and another, whose modulus is their chordal distance. */
    Complex cross(Point other) {
        return a.times(other.b).minus(b.times(other.a));
    }

    double distance(Point other) {
        return cross(other).abs();
    }

    /** A point at about the given distance, in the direction of a share of a full turn. */
    Point near(double radius, double turn) {
        Complex step = Complex.polar(radius, 2 * Math.PI * turn);
        return along(a.minus(step.times(b.conjugate())), b.plus(step.times(a.conjugate())));
    }

    /** The point a share of the way to another. */
    Point towards(Point other, double share) {
        Complex overlap = a.conjugate().times(other.a).plus(b.conjugate().times(other.b));
        Complex weight = Complex.polar(share, -overlap.arg());
        return along(
                a.times(1 - share).plus(other.a.times(weight)),
                b.times(1 - share).plus(other.b.times(weight)));
    }
}
