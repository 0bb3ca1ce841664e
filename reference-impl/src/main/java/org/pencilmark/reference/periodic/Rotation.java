package org.pencilmark.reference.periodic;

import org.pencilmark.api.Complex;
import org.pencilmark.api.periodic.Wide;

/** The plane rotation Z = [c, -conj(s); s, c], with c real. */
record Rotation(double c, double sRe, double sIm) {
    static final Rotation IDENTITY = new Rotation(1, 0, 0);

    /** The Z with Z* (a; b) = (r; 0). It is exactly I if b = 0, so that a rotation that meets a zero dies there. */
    static Rotation clearingBelow(Complex a, Complex b) {
        if (b.isZero()) {
            return IDENTITY;
        }
        double square = a.re() * a.re() + b.re() * b.re();
        if (a.isReal() && b.isReal() && square > 1e-280 && square < 1e280) {
            double length = Math.copySign(Math.sqrt(square), a.re());
            return new Rotation(a.re() / length, b.re() / length, 0);
        }
        int exponent = Math.getExponent(Math.max(a.abs(), b.abs()));
        Complex x = a.scalb(-exponent);
        Complex y = b.scalb(-exponent);
        double length = new Complex(x.abs(), y.abs()).abs();
        Complex direction = a.isZero() ? Complex.ONE : Wide.of(a).mantissa();
        Complex s = y.times(direction.conjugate()).dividedBy(direction.abs() * length);
        return new Rotation(x.abs() / length, s.re(), s.im());
    }

    /** The Z with (a, b) Z = (0, r). It is exactly I if a = 0. */
    static Rotation clearingLeft(Complex a, Complex b) {
        return clearingBelow(b, a.negate());
    }

    boolean isIdentity() {
        return sRe == 0 && sIm == 0;
    }
}
