package org.pencilmark.reports;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import org.jspecify.annotations.Nullable;

/**
 * One check on one answer.
 *
 * @param passed false only if the value is beyond the limit; an inconclusive check fails nothing
 * @param advisory whether the check is only shown, and does not bind this solver
 * @param demand the check's sentence, given where it did not pass
 * @param detail where it failed, or why it could not decide
 */
public record CheckResult(
        String id,
        double value,
        double limit,
        boolean passed,
        @JsonInclude(Include.NON_DEFAULT) boolean inconclusive,
        @JsonInclude(Include.NON_DEFAULT) boolean advisory,
        @Nullable String demand,
        @Nullable String detail) {

    /** Whether this result makes the answer wrong. */
    public boolean fails() {
        return !passed && !advisory;
    }

    /** Such as "measured 3.1e14, limit 30". */
    public String measurement() {
        return "measured " + Text.number(value) + ", limit " + Text.number(limit)
                + (detail == null ? "" : " (" + detail + ")");
    }
}
