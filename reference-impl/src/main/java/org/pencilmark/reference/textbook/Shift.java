package org.pencilmark.reference.textbook;

/** How the QR iteration chooses its shifts, from the trailing 2 x 2 block of what is not yet deflated. */
public enum Shift {
    /** Both eigenvalues of the block at once, implicitly, so that a real matrix stays real (Francis 1961). */
    FRANCIS("schur-francis"),
    /** The eigenvalue of the block that is nearer its last entry. */
    WILKINSON("schur-wilkinson"),
    /** The last entry. */
    RAYLEIGH("schur-rayleigh"),
    /** Both eigenvalues of the block in turn; Wilkinson's alone once the block is nearly split off. */
    DOUBLE_EXPLICIT("schur-double-explicit"),
    /** No shift: convergence is linear, and needs distinct moduli. A real matrix stays real. */
    NONE("schur-unshifted");

    private final String id;

    Shift(String id) {
        this.id = id;
    }

    /** The name of the solvers that shift so. */
    String id() {
        return id;
    }

    boolean staysReal() {
        return this == FRANCIS || this == NONE;
    }
}
