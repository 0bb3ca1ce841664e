package org.pencilmark.reports;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The trials on which one solver failed for one cause.
 *
 * @param tried all the trials of that solver that were not skipped
 */
public record FailureGroup(List<Trial> trials, List<Trial> tried) {

    /** What the members of a group share. */
    public record Cause(SolverName solver, Verdict verdict, String id, boolean known) {
        /** The cause of a trial that failed. */
        public static Cause of(Trial trial) {
            return new Cause(trial.solverName(), trial.verdict(), trial.causes().get(0), trial.known());
        }
    }

    /** Groups the failures among one solver's trials, the largest group first. */
    public static List<FailureGroup> of(List<Trial> solverTrials) {
        List<Trial> tried = solverTrials.stream()
                .filter(trial -> trial.verdict() != Verdict.SKIPPED)
                .toList();
        return tried.stream()
                .filter(trial -> trial.verdict().failsGate())
                .collect(groupingBy(Cause::of, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparingInt(group -> -group.size()))
                .map(group -> new FailureGroup(group, tried))
                .toList();
    }

    public Cause cause() {
        return Cause.of(trials.get(0));
    }

    /** The smallest example; of equals, the last, which replaced the others in their file. */
    public Optional<Trial.Example> example() {
        return trials.stream()
                .map(Trial::example)
                .filter(Objects::nonNull)
                .reduce((a, b) -> b.size() <= a.size() ? b : a);
    }

    /** The failed check, as measured on the example if there is one. */
    public Optional<CheckResult> check() {
        return example().map(Trial.Example::check).or(() -> trials.get(0).failedCheck());
    }

    /** What the solver or its worker said. */
    public String message() {
        return example()
                .map(Trial.Example::message)
                .orElse(requireNonNullElse(trials.get(0).message(), ""));
    }

    /** Such as "41 of 200 generated problems, all tagged badly-scaled". */
    public String extent() {
        String shares = Stream.of(share(true, "generated problem"), share(false, "case"))
                .flatMap(Optional::stream)
                .collect(joining(" and "));
        if (trials.size() == 1) {
            return shares + ": " + trials.get(0).caseId();
        }
        List<String> telling = trials.get(0).tags().stream()
                .filter(tag -> allTagged(trials, tag) && !allTagged(tried, tag))
                .toList();
        return telling.isEmpty() ? shares : shares + ", all tagged " + String.join(" & ", telling);
    }

    /** The cases and generators that the failures came from. */
    public List<String> sources() {
        return trials.stream().map(Trial::source).distinct().toList();
    }

    /** What failed, by how much, on which example, and how to see it again. */
    public String explanation() {
        Cause cause = cause();
        List<String> lines = new ArrayList<>();
        lines.add(String.join(
                "  ",
                cause.verdict().toString().toUpperCase(Locale.ROOT),
                cause.solver().label(),
                cause.solver().kind(),
                extent()));
        check().ifPresent(check -> {
            lines.add("  " + check.id() + "   " + requireNonNullElse(check.demand(), ""));
            lines.add("  " + check.measurement());
        });
        if (!message().isEmpty()) {
            lines.add("  " + message());
        }
        example().ifPresent(example -> {
            lines.add("  smallest example, n = " + example.size() + ":  " + example.input());
            lines.add("  replay: " + example.replay());
        });
        return lines.stream().map(Text::oneLine).collect(joining("\n"));
    }

    private Optional<String> share(boolean generated, String noun) {
        long failed =
                trials.stream().filter(trial -> trial.generated() == generated).count();
        long all =
                tried.stream().filter(trial -> trial.generated() == generated).count();
        return failed == 0 ? Optional.empty() : Optional.of(failed + " of " + Text.count(all, noun));
    }

    private static boolean allTagged(List<Trial> some, String tag) {
        return some.stream().allMatch(trial -> trial.tags().contains(tag));
    }
}
