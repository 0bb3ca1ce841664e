package org.pencilmark.reference.textbook;

import org.pencilmark.api.Complex;

/** The unitary G = [conj(c) conj(s); -s c] that acts on the indices k and k + 1. */
record Givens(int k, Complex c, Complex s) {
    /** The G with G (a; b) = (r; 0). */
    static Givens clearing(int k, Complex a, Complex b) {
        if (b.isZero()) {
            return new Givens(k, Complex.ONE, Complex.ZERO);
        }
        int exponent = -Math.getExponent(Math.max(a.abs(), b.abs()));
        Complex x = a.scalb(exponent);
        Complex y = b.scalb(exponent);
        double length = Math.hypot(x.abs(), y.abs());
        return new Givens(k, x.dividedBy(length), y.dividedBy(length));
    }

    /** Clears entry (k + 1, j) of a matrix whose rows k and k + 1 are zero before column j, and returns the rotation. */
    static Givens clear(Tableau t, int k, int j) {
        Givens rotation = clearing(k, t.at(k, j), t.at(k + 1, j));
        rotation.fromLeft(t, j);
        t.set(k + 1, j, Complex.ZERO);
        return rotation;
    }

    /** T = G T, in the columns from {@code first} on. */
    void fromLeft(Tableau t, int first) {
        for (int j = first; j < t.cols(); j++) {
            Complex x = t.at(k, j);
            Complex y = t.at(k + 1, j);
            t.set(k, j, c.conjugate().times(x).plus(s.conjugate().times(y)));
            t.set(k + 1, j, c.times(y).minus(s.times(x)));
        }
    }

    /** T = T G*. */
    void fromRight(Tableau t) {
        for (int i = 0; i < t.rows(); i++) {
            Complex x = t.at(i, k);
            Complex y = t.at(i, k + 1);
            t.set(i, k, x.times(c).plus(y.times(s)));
            t.set(i, k + 1, y.times(c.conjugate()).minus(x.times(s.conjugate())));
        }
    }
}
