package org.pencilmark.api;

import java.util.Locale;

/** What an answer claims. */
public enum Status {
    /** The answer holds a solution. */
    SOLVED,
    /** The solver asserts that there is none. */
    NO_SOLUTION,
    /** No convergence, a breakdown, or no budget left. Never a wrong answer. */
    GAVE_UP,
    /** The problem is outside what the solver handles. */
    UNSUPPORTED,
    /** The input breaks the rules of its kind. */
    INVALID_INPUT;

    /** The name in files, such as {@code gave-up}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
