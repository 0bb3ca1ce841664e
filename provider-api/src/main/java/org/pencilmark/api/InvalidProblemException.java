package org.pencilmark.api;

/** The input breaks the rules of its kind. The message names the field and the cause. */
public final class InvalidProblemException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public InvalidProblemException(String message) {
        super(message);
    }
}
