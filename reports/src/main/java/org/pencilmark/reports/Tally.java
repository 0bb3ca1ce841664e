package org.pencilmark.reports;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Predicate;

/** How many of some trials ended in each way. */
public final class Tally {
    private final Map<Verdict, Long> verdicts = new EnumMap<>(Verdict.class);
    private long known;
    private long inconclusive;

    public Tally(Collection<Trial> trials) {
        for (Trial trial : trials) {
            verdicts.merge(trial.verdict(), 1L, Long::sum);
            known += trial.verdict().failsGate() && trial.known() ? 1 : 0;
            inconclusive +=
                    trial.checks().stream().filter(CheckResult::inconclusive).count();
        }
    }

    private long count(Verdict verdict) {
        return verdicts.getOrDefault(verdict, 0L);
    }

    public long judged() {
        return count(Verdict::isJudged);
    }

    /** The failures that the baseline does not list. */
    public long failures() {
        return count(Verdict::failsGate) - known;
    }

    public long known() {
        return known;
    }

    /** Whether the gate is passed: something was judged, and nothing failed that is not known to. */
    boolean passes() {
        return judged() > 0 && failures() == 0;
    }

    /** One word for the gate. */
    public String outcome() {
        return judged() == 0 ? "not judged" : failures() > 0 ? "FAILED" : "passed";
    }

    /** Such as "120 pass, 3 wrong". */
    @Override
    public String toString() {
        String counts = verdicts.entrySet().stream()
                .map(entry -> entry.getValue() + " " + entry.getKey())
                .collect(joining(", "));
        return counts
                + (known > 0 ? "; " + Text.count(known, "known failure") : "")
                + (inconclusive > 0 ? "; " + Text.count(inconclusive, "inconclusive check") : "");
    }

    private long count(Predicate<Verdict> which) {
        return verdicts.keySet().stream().filter(which).mapToLong(this::count).sum();
    }
}
