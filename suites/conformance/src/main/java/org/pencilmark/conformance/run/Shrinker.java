package org.pencilmark.conformance.run;

import java.time.Duration;
import java.util.Iterator;
import java.util.function.Function;
import net.jqwik.api.Shrinkable;
import org.pencilmark.api.Problem;
import org.pencilmark.datasets.Case;
import org.pencilmark.reports.Verdict;

/** Looks for the simplest case that fails in the same way, within a budget, so that a solver that hangs cannot stall a run. */
final class Shrinker {
    private static final int ATTEMPTS = 500;
    private static final int TIMEOUTS = 2;
    private static final Duration TIME = Duration.ofSeconds(4);

    private Shrinker() {}

    static <P extends Problem> Outcome<P> shrink(
            Shrinkable<Case<P>> start, Outcome<P> failure, Function<Case<P>, Outcome<P>> examine) {
        Outcome<P> smallest = failure;
        Iterator<Shrinkable<Case<P>>> candidates = start.shrink().iterator();
        long deadline = System.nanoTime() + TIME.toNanos();
        int timeouts = 0;
        for (int attempt = 0;
                attempt < ATTEMPTS && timeouts < TIMEOUTS && System.nanoTime() - deadline < 0 && candidates.hasNext();
                attempt++) {
            Shrinkable<Case<P>> candidate = candidates.next();
            Outcome<P> outcome = examine.apply(candidate.value());
            timeouts += outcome.verdict() == Verdict.TIMEOUT ? 1 : 0;
            if (outcome.failsLike(failure)) {
                smallest = outcome;
                candidates = candidate.shrink().iterator();
            }
        }
        return smallest;
    }
}
