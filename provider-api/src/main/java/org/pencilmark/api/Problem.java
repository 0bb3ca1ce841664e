package org.pencilmark.api;

/**
 * The input of a solver: a record that validates itself, so that a solver sees only well-formed data.
 *
 * <p>Its components are the fields of a case's {@code input}. A component named {@code tolerance} is the case's
 * tolerance. A component is optional in a file if it is nullable or has a {@link Default}.
 */
public interface Problem {
    /** The order of the problem, against which reports plot time. */
    int size();
}
