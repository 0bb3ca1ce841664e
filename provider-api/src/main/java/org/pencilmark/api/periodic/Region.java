package org.pencilmark.api.periodic;

/** A part of the complex plane. Zero is inside, infinity is outside, and neither is left or right. */
public enum Region {
    /** Modulus below 1. */
    INSIDE,
    /** Modulus above 1. */
    OUTSIDE,
    /** Negative real part. */
    LEFT,
    /** Positive real part. */
    RIGHT;

    public boolean contains(Wide z) {
        return depth(z) > 0;
    }

    /** Near the boundary, the relative distance from it: positive in the region, and negative beyond. */
    public double depth(Wide z) {
        double cosine = z.mantissa().re() / z.mantissa().abs();
        return switch (this) {
            case INSIDE -> -z.log2() * Math.log(2);
            case OUTSIDE -> z.log2() * Math.log(2);
            case LEFT -> z.isOrdinary() ? -cosine : -1;
            case RIGHT -> z.isOrdinary() ? cosine : -1;
        };
    }
}
