package org.pencilmark.api;

/** A complex number. */
public record Complex(double re, double im) {
    public static final Complex ZERO = new Complex(0, 0);
    public static final Complex ONE = new Complex(1, 0);
    public static final Complex I = new Complex(0, 1);

    public static Complex of(double re) {
        return new Complex(re, 0);
    }

    public static Complex polar(double modulus, double argument) {
        return new Complex(modulus * Math.cos(argument), modulus * Math.sin(argument));
    }

    public Complex plus(Complex z) {
        return new Complex(re + z.re, im + z.im);
    }

    public Complex minus(Complex z) {
        return new Complex(re - z.re, im - z.im);
    }

    public Complex times(Complex z) {
        return new Complex(re * z.re - im * z.im, re * z.im + im * z.re);
    }

    public Complex times(double factor) {
        return new Complex(re * factor, im * factor);
    }

    public Complex dividedBy(double divisor) {
        return new Complex(re / divisor, im / divisor);
    }

    /** Divides by Smith's method, which squares neither part of the divisor. */
    public Complex dividedBy(Complex z) {
        if (z.im == 0) {
            return dividedBy(z.re);
        }
        if (Math.abs(z.re) >= Math.abs(z.im)) {
            double ratio = z.im / z.re;
            return new Complex(re + im * ratio, im - re * ratio).dividedBy(z.re + z.im * ratio);
        }
        double ratio = z.re / z.im;
        return new Complex(re * ratio + im, im * ratio - re).dividedBy(z.re * ratio + z.im);
    }

    /** Multiplies by 2^exponent, which is exact short of overflow and underflow. */
    public Complex scalb(int exponent) {
        return new Complex(Math.scalb(re, exponent), Math.scalb(im, exponent));
    }

    public Complex negate() {
        return new Complex(-re, -im);
    }

    public Complex conjugate() {
        return new Complex(re, -im);
    }

    /** The modulus, free of overflow and underflow. */
    public double abs() {
        double square = re * re + im * im;
        return square > 1e-290 && square < 1e290 ? Math.sqrt(square) : Math.hypot(re, im);
    }

    public double arg() {
        return Math.atan2(im, re);
    }

    public Complex exp() {
        return polar(Math.exp(re), im);
    }

    /** The principal logarithm. */
    public Complex log() {
        return new Complex(Math.log(abs()), arg());
    }

    /** The principal square root. */
    public Complex sqrt() {
        if (isZero()) {
            return ZERO;
        }
        double larger = Math.sqrt(Math.abs(re) / 2 + abs() / 2);
        double smaller = Math.abs(im) / (2 * larger);
        return re >= 0
                ? new Complex(larger, Math.copySign(smaller, im))
                : new Complex(smaller, Math.copySign(larger, im));
    }

    public boolean isZero() {
        return re == 0 && im == 0;
    }

    public boolean isReal() {
        return im == 0;
    }

    public boolean isFinite() {
        return Double.isFinite(re) && Double.isFinite(im);
    }

    @Override
    public String toString() {
        return isReal() ? Double.toString(re) : re + (im < 0 ? "-" : "+") + Math.abs(im) + "i";
    }
}
