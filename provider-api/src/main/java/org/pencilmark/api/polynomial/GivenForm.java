package org.pencilmark.api.polynomial;

/** What the matrices in {@code given} are to the polynomial, where they do more than name eigenvalues. */
public enum GivenForm {
    FACTORS,
    RIGHT_SOLVENTS,
    LEFT_SOLVENTS;

    public static GivenForm solventsOn(Side side) {
        return side == Side.RIGHT ? RIGHT_SOLVENTS : LEFT_SOLVENTS;
    }
}
