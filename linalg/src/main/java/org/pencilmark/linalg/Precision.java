package org.pencilmark.linalg;

/** Constants of double precision. */
public final class Precision {
    /** The spacing of doubles at 1, which is 2^-52. */
    public static final double EPS = 0x1p-52;

    private Precision() {}
}
