package org.pencilmark.api.periodic;

import org.pencilmark.api.Complex;

/**
 * The complex number mantissa * 2^exponent, which neither overflows nor underflows. The eigenvalues of a long product
 * need it. Products and quotients also know infinity, and 0/0.
 */
public record Wide(Complex mantissa, long exponent) {
    public static final Wide ZERO = of(0);
    public static final Wide ONE = of(1);
    public static final Wide INFINITY = of(Double.POSITIVE_INFINITY);

    /** The value of 0/0. */
    public static final Wide UNDEFINED = of(Double.NaN);

    /** A shift by this many bits takes any double out of range. */
    private static final int BEYOND_RANGE = 2200;

    /** Brings the larger part of the mantissa between 1 and 2. */
    public Wide {
        double size = Math.max(Math.abs(mantissa.re()), Math.abs(mantissa.im()));
        if (size == 0 || !Double.isFinite(size)) {
            mantissa = Complex.of(size);
            exponent = 0;
        } else {
            int shift = size < Double.MIN_NORMAL ? Math.getExponent(size * 0x1p60) - 60 : Math.getExponent(size);
            mantissa = mantissa.scalb(-shift);
            exponent += shift;
        }
    }

    public static Wide of(double x) {
        return of(Complex.of(x));
    }

    public static Wide of(Complex z) {
        return new Wide(z, 0);
    }

    public Wide plus(Wide other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        long common = Math.max(exponent, other.exponent);
        return new Wide(scalb(-common).toComplex().plus(other.scalb(-common).toComplex()), common);
    }

    public Wide minus(Wide other) {
        return plus(new Wide(other.mantissa.negate(), other.exponent));
    }

    public Wide times(Wide other) {
        return isOrdinary() && other.isOrdinary()
                ? new Wide(mantissa.times(other.mantissa), exponent + other.exponent)
                : of(mantissa.abs() * other.mantissa.abs());
    }

    public Wide times(double factor) {
        return times(of(factor));
    }

    public Wide dividedBy(Wide other) {
        return isOrdinary() && other.isOrdinary()
                ? new Wide(mantissa.dividedBy(other.mantissa), exponent - other.exponent)
                : of(mantissa.abs() / other.mantissa.abs());
    }

    /** This times another number, or over it if the signature is negative. */
    public Wide timesPower(Wide other, int signature) {
        return signature > 0 ? times(other) : dividedBy(other);
    }

    public Wide scalb(long shift) {
        return new Wide(mantissa, exponent + shift);
    }

    public Wide conjugate() {
        return new Wide(mantissa.conjugate(), exponent);
    }

    public Wide abs() {
        return new Wide(Complex.of(mantissa.abs()), exponent);
    }

    /** The principal square root. */
    public Wide sqrt() {
        return new Wide(mantissa.scalb(Math.floorMod(exponent, 2)).sqrt(), Math.floorDiv(exponent, 2));
    }

    /** The binary logarithm of the modulus. */
    public double log2() {
        return exponent + Math.log(mantissa.abs()) / Math.log(2);
    }

    /** |this - other| / |other|. Zero and infinity are at distance 0 from themselves, and infinitely far from the rest. */
    public double relativeDistance(Wide other) {
        if (isOrdinary() && other.isOrdinary()) {
            return minus(other).dividedBy(other).abs().toComplex().re();
        }
        return equals(other) && !equals(UNDEFINED) ? 0 : Double.POSITIVE_INFINITY;
    }

    /** The nearest complex double, which may be 0 or infinite. */
    public Complex toComplex() {
        return mantissa.scalb((int) Math.max(-BEYOND_RANGE, Math.min(BEYOND_RANGE, exponent)));
    }

    public boolean isZero() {
        return mantissa.isZero();
    }

    /** Whether this is finite and not zero. */
    public boolean isOrdinary() {
        return mantissa.isFinite() && !isZero();
    }

    @Override
    public String toString() {
        return Math.abs(exponent) < 1000 ? toComplex().toString() : "(" + mantissa + ") * 2^" + exponent;
    }
}
