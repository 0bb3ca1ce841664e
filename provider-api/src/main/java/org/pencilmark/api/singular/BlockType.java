package org.pencilmark.api.singular;

/** What a diagonal block of a perturbation may be. A scalar block is a multiple of the identity. */
public enum BlockType {
    COMPLEX_SCALAR,
    REAL_SCALAR,
    COMPLEX_FULL,
    REAL_FULL;

    public boolean isReal() {
        return this == REAL_SCALAR || this == REAL_FULL;
    }

    public boolean isScalar() {
        return this == COMPLEX_SCALAR || this == REAL_SCALAR;
    }
}
