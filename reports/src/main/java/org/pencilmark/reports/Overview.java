package org.pencilmark.reports;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The results of a run, sorted and counted for its reports. */
public final class Overview {
    private static final List<String> LEVELS = List.of("ordinary", "hard", "extreme");

    private final Results results;
    private final List<Baseline.Entry> mended;
    private final Tally total;
    private final SortedMap<SolverName, List<Trial>> bySolver;
    private final List<FailureGroup> groups;

    /** Takes the results, and the known failures that they show to be mended. */
    public Overview(Results results, List<Baseline.Entry> mended) {
        this.results = results;
        this.mended = mended;
        total = new Tally(results.trials());
        bySolver = results.trials().stream().collect(groupingBy(Trial::solverName, TreeMap::new, Collectors.toList()));
        groups = bySolver.values().stream()
                .flatMap(trials -> FailureGroup.of(trials).stream())
                .toList();
    }

    public boolean passes() {
        return total.passes() && judgesSomething() && results.missingShards().isEmpty() && results.finished();
    }

    /** Whether some trial was judged, those of peers apart. */
    public boolean judgesSomething() {
        Set<String> peers = results.peers();
        List<Trial> own = results.trials().stream()
                .filter(trial -> !peers.contains(trial.provider()))
                .toList();
        return new Tally(own).judged() > 0;
    }

    /** The verdict in a sentence. */
    public String headline() {
        String trials = Text.count(total.judged(), "judged trial") + " of " + Text.count(bySolver.size(), "solver");
        if (total.judged() == 0) {
            return "FAILED: no trial was judged"
                    + (results.trials().isEmpty() ? ", since nothing matches the selection." : " (" + total + ").");
        }
        if (!judgesSomething()) {
            return "FAILED: only the peers' trials were judged.";
        }
        if (total.failures() > 0) {
            return "FAILED: " + Text.count(total.failures(), total.known() > 0 ? "new failure" : "failure") + ", from "
                    + Text.count(failures().size(), "cause") + ", in " + trials + ".";
        }
        if (!results.missingShards().isEmpty()) {
            return "INCOMPLETE: no failure in " + trials + ", but shards are missing.";
        }
        if (!results.finished()) {
            return "INCOMPLETE: no failure in " + trials + ", but a run did not finish.";
        }
        return "PASSED: no " + (total.known() > 0 ? "new " : "") + "failure in " + trials + ".";
    }

    public Results results() {
        return results;
    }

    public Tally total() {
        return total;
    }

    public SortedMap<SolverName, List<Trial>> bySolver() {
        return bySolver;
    }

    /** The levels that have trials, the easiest first. */
    public Map<String, Tally> byLevel() {
        Map<String, Tally> tallies = new LinkedHashMap<>();
        for (String level : LEVELS) {
            List<Trial> trials = results.trials().stream()
                    .filter(trial -> level.equals(trial.level()))
                    .toList();
            if (!trials.isEmpty()) {
                tallies.put(level, new Tally(trials));
            }
        }
        return tallies;
    }

    /** Each trial beside the fastest peer's. Empty if the run has no peers. */
    public List<Duel> duels() {
        Set<String> peers = results.peers();
        return peers.isEmpty() ? List.of() : Duel.among(results.trials(), peers);
    }

    /** The failures that the baseline does not list. */
    public List<FailureGroup> failures() {
        return groups.stream().filter(group -> !group.cause().known()).toList();
    }

    public List<FailureGroup> knownFailures() {
        return groups.stream().filter(group -> group.cause().known()).toList();
    }

    public List<Baseline.Entry> mended() {
        return mended;
    }

    /** What a reader must know before trusting the figures. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(results.warnings());
        if (!results.missingShards().isEmpty()) {
            warnings.add("Missing shards: "
                    + results.missingShards().stream().map(Shard::toString).collect(joining(", ")) + ".");
        }
        if (total.judged() > 0) {
            results.trials().stream()
                    .collect(groupingBy(Trial::provider, TreeMap::new, Collectors.toList()))
                    .forEach((provider, trials) -> {
                        if (new Tally(trials).judged() == 0) {
                            warnings.add("No trial of " + provider + " was judged.");
                        }
                    });
        }
        return warnings;
    }
}
