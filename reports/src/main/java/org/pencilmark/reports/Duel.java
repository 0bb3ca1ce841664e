package org.pencilmark.reports;

import static java.util.stream.Collectors.toMap;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;

/**
 * One solver's trial, beside that of the fastest peer whose answer to the same problem is right.
 *
 * @param peer empty if no peer's answer is right
 */
public record Duel(Trial trial, Optional<Trial> peer) {
    /** A duel for each trial of a provider that is no peer, unless it was skipped. */
    static List<Duel> among(List<Trial> trials, Set<String> peers) {
        Map<String, Trial> fastest = trials.stream()
                .filter(trial ->
                        peers.contains(trial.provider()) && rightTime(trial).isPresent())
                .collect(toMap(
                        Trial::caseId,
                        Function.identity(),
                        BinaryOperator.minBy(
                                Comparator.comparing(trial -> rightTime(trial).orElseThrow()))));
        return trials.stream()
                .filter(trial -> !peers.contains(trial.provider()) && trial.verdict() != Verdict.SKIPPED)
                .map(trial -> new Duel(trial, Optional.ofNullable(fastest.get(trial.caseId()))))
                .toList();
    }

    /** The seconds of a trial, which count only if it passed. */
    public static Optional<Double> rightTime(Trial trial) {
        return Optional.ofNullable(trial.seconds()).filter(seconds -> trial.verdict() == Verdict.PASS);
    }

    /** The solver's time over the peer's. */
    public Optional<Double> ratio() {
        return rightTime(trial).flatMap(own -> peer.flatMap(Duel::rightTime).map(theirs -> own / theirs));
    }
}
