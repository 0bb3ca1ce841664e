package org.pencilmark.reports.profile;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.pencilmark.reports.Trial;
import org.pencilmark.reports.Verdict;

/**
 * Solvers that are compared on one set of problems.
 *
 * @param profiles one for each measure, all of the same solvers and problems; the first is the one that is written to files
 * @param notes what a reader must know about the costs
 */
public record Contest(String title, List<Profile> profiles, List<String> notes) {

    /** A contest for each kind among some trials. The options apply to the chosen metric, and the others follow as they are. */
    public static List<Contest> byKind(List<Trial> trials, Metric metric, Profile.Options options) {
        List<Contest> contests = new ArrayList<>();
        trials.stream()
                .collect(groupingBy(Trial::kind, TreeMap::new, Collectors.toList()))
                .forEach((kind, some) -> contests.add(of(kind, some, metric, options)));
        return contests;
    }

    public Profile main() {
        return profiles.get(0);
    }

    private static Contest of(String kind, List<Trial> trials, Metric metric, Profile.Options options) {
        List<Profile> profiles = new ArrayList<>(List.of(Profile.of(CostTable.of(trials, metric), options)));
        Arrays.stream(Metric.values())
                .filter(other ->
                        other != metric && trials.stream().anyMatch(trial -> Double.isFinite(other.cost(trial))))
                .forEach(other -> profiles.add(Profile.of(CostTable.of(trials, other), Profile.Options.DEFAULT)));
        List<String> notes = new ArrayList<>();
        List<String> untimed = labels(trials, trial -> Trial.ROUND_TRIP.equals(trial.clock()));
        if (!untimed.isEmpty()) {
            notes.add("These solvers do not time themselves, so their time is the round trip to their process: "
                    + String.join(", ", untimed) + ".");
        }
        List<String> silent =
                labels(trials, trial -> trial.verdict() == Verdict.PASS && Double.isInfinite(metric.cost(trial)));
        if (!silent.isEmpty()) {
            notes.add("These solvers report no " + metric + " for some right answers, which then count as failures: "
                    + String.join(", ", silent) + ".");
        }
        return new Contest(kind, profiles, notes);
    }

    private static List<String> labels(List<Trial> trials, Predicate<Trial> which) {
        return trials.stream()
                .filter(which)
                .map(trial -> trial.solverName().label())
                .distinct()
                .sorted()
                .toList();
    }
}
