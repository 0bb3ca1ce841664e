package org.pencilmark.conformance.worker;

import java.time.Duration;
import org.pencilmark.api.Answer;
import org.pencilmark.reports.Text;
import org.pencilmark.reports.Verdict;

/**
 * What came of a request.
 *
 * @param <S> the solution record
 */
public sealed interface Reply<S> {
    /** The clock of a provider that times itself. */
    String OWN_CLOCK = "provider";

    /** An answer, with the time of each solve and what took it. */
    record Answered<S>(Answer<S> answer, String clock, double[] seconds) implements Reply<S> {}

    /**
     * No answer.
     *
     * @param verdict {@code crash}, {@code timeout}, or {@code wrong} for a reply that is malformed
     */
    record Failed<S>(Verdict verdict, String message) implements Reply<S> {}

    static <S> Reply<S> timeout(Duration limit) {
        return new Failed<>(Verdict.TIMEOUT, "no answer within " + Text.number(limit.toMillis() / 1000.0) + " s");
    }
}
