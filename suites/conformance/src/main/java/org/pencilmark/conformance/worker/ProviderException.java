package org.pencilmark.conformance.worker;

/** A provider that will not start. The message says which and why, and is meant for the user. */
public final class ProviderException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public ProviderException(String message) {
        super(message);
    }
}
