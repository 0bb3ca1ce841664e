package org.pencilmark.conformance.run;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.pencilmark.api.Problem;
import org.pencilmark.datasets.Case;
import org.pencilmark.reports.Baseline;
import org.pencilmark.reports.FailureGroup;
import org.pencilmark.reports.Figure;
import org.pencilmark.reports.SolverName;
import org.pencilmark.reports.Trial;
import org.pencilmark.reports.Verdict;

/**
 * One solver's way through the sources of its kind, in order. It remembers the causes of failure that it has met, and
 * shrinks only a few failures of each.
 *
 * @param <P> the problem record
 */
public final class Exam<P extends Problem> {
    /** How many sources may each offer a failure of one cause for shrinking. */
    private static final int SHRUNK_PER_CAUSE = 4;
    /** An example of this size is not worth improving on. */
    private static final int SMALL_ENOUGH = 2;
    /** After so many timeouts in one source, the rest of it is skipped. */
    private static final int TIMEOUTS_PER_SOURCE = 3;
    /** After so many timeouts that the baseline does not list, all further generated cases are skipped. */
    private static final int TIMEOUTS_IN_ALL = 6;

    private final SolverName name;
    private final Examiner<P, ?> examiner;
    private final Baseline baseline;
    private final ExampleFiles examples;
    private final Map<FailureGroup.Cause, Integer> smallest = new HashMap<>();
    private final Map<FailureGroup.Cause, Set<String>> shrunkFrom = new HashMap<>();
    private final Map<String, Integer> timeoutsBySource = new HashMap<>();
    private int timeouts;

    public Exam(SolverName name, Examiner<P, ?> examiner, Baseline baseline, ExampleFiles examples) {
        this.name = name;
        this.examiner = examiner;
        this.baseline = baseline;
        this.examples = examples;
    }

    /** Runs one case. Empty if the selection rules it out. */
    public Optional<Trial> run(Source<P> source, Source.Specimen<P> specimen, Selection selection) {
        Case<P> given = specimen.value();
        if (!selection.admits(given)) {
            return Optional.empty();
        }
        boolean exhausted = specimen.generated()
                && (timeoutsBySource.getOrDefault(source.id(), 0) >= TIMEOUTS_PER_SOURCE
                        || timeouts >= TIMEOUTS_IN_ALL);
        Outcome<P> outcome =
                exhausted ? Outcome.skipped(given, "not run, after too many timeouts") : examiner.examine(given);
        return Optional.of(
                specimen.generated()
                        ? conclude(outcome, List.of(), cause -> shrunk(cause, source, specimen, outcome))
                        : conclude(outcome, outcome.judgement().figures(), cause -> outcome));
    }

    /** The trial of a benchmark problem. */
    public Trial conclude(Outcome<P> outcome) {
        return conclude(outcome, List.of(), cause -> outcome);
    }

    private Trial conclude(
            Outcome<P> outcome, List<Figure> figures, Function<FailureGroup.Cause, Outcome<P>> simplest) {
        Trial.Builder trial = outcome.toTrial(name).figures(figures);
        boolean known = baseline.knows(trial.build());
        if (outcome.verdict().failsGate() && !known) {
            FailureGroup.Cause cause = FailureGroup.Cause.of(trial.build());
            Outcome<P> example = simplest.apply(cause);
            if (example.witness().problem().size() < sizeToBeat(cause)) {
                trial.example(examples.save(cause, example))
                        .figures(example.judgement().figures());
            }
        }
        Trial finished = trial.known(known).build();
        recall(finished);
        return finished;
    }

    /** Takes note of a trial, which may be from before the run was resumed. */
    void recall(Trial trial) {
        Trial.Example example = trial.example();
        if (example != null) {
            smallest.merge(FailureGroup.Cause.of(trial), example.size(), Math::min);
        }
        if (trial.verdict() == Verdict.TIMEOUT) {
            timeoutsBySource.merge(trial.source(), 1, Integer::sum);
            timeouts += trial.known() ? 0 : 1;
        }
    }

    /** The failure, shrunk if its cause has no small example yet and has not had its share of shrinking. */
    private Outcome<P> shrunk(
            FailureGroup.Cause cause, Source<P> source, Source.Specimen<P> specimen, Outcome<P> failure) {
        Set<String> tried = shrunkFrom.computeIfAbsent(cause, unused -> new HashSet<>());
        int allowed = cause.verdict() == Verdict.TIMEOUT ? 1 : SHRUNK_PER_CAUSE;
        return sizeToBeat(cause) > SMALL_ENOUGH && tried.size() < allowed && tried.add(source.id())
                ? Shrinker.shrink(
                        specimen.builder().get(), failure, given -> examiner.examine(given.named(specimen.id())))
                : failure;
    }

    private int sizeToBeat(FailureGroup.Cause cause) {
        return smallest.getOrDefault(cause, Integer.MAX_VALUE);
    }
}
