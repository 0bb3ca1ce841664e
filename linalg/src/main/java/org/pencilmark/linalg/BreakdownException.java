package org.pencilmark.linalg;

/** A factorization could not go on: a singular or indefinite matrix, a non-finite entry, or no convergence. */
public final class BreakdownException extends ArithmeticException {
    private static final long serialVersionUID = 1L;

    public BreakdownException(String message) {
        super(message);
    }
}
