package org.pencilmark.reports;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** How a trial ended. */
public enum Verdict {
    /** Every binding check holds. */
    PASS,
    /** A check fails, the status is false, or the answer is malformed. */
    WRONG,
    /** The solver gave up on a case that it promises to solve. */
    UNSOLVED,
    /** It threw or died. */
    CRASH,
    /** It hung. */
    TIMEOUT,
    /** It gave up where it promises nothing. */
    GAVE_UP,
    /** The judge cannot decide. */
    UNVERIFIED,
    /** The case is outside what the solver accepts or supports. */
    SKIPPED;

    public boolean failsGate() {
        return this == WRONG || this == UNSOLVED || this == CRASH || this == TIMEOUT;
    }

    /** Whether the trial says anything about the solver's being right. */
    boolean isJudged() {
        return this == PASS || failsGate();
    }

    @JsonValue
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
