package org.pencilmark.reports.render;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.pencilmark.reports.CheckResult;
import org.pencilmark.reports.Overview;
import org.pencilmark.reports.Tally;
import org.pencilmark.reports.Trial;

/** The solvers of one kind by its checks, as the page's template reads them. */
final class CheckGrid {
    private CheckGrid() {}

    static List<Map<String, Object>> of(Overview overview) {
        SortedMap<String, List<List<Trial>>> kinds = new TreeMap<>();
        overview.bySolver()
                .forEach((solver, trials) -> kinds.computeIfAbsent(solver.kind(), kind -> new ArrayList<>())
                        .add(trials));
        return kinds.entrySet().stream()
                .map(kind -> grid(kind.getKey(), kind.getValue()))
                .toList();
    }

    private static Map<String, Object> grid(String kind, List<List<Trial>> solvers) {
        List<String> ids = solvers.stream()
                .flatMap(List::stream)
                .flatMap(trial -> trial.checks().stream())
                .map(CheckResult::id)
                .distinct()
                .toList();
        Tally tally = new Tally(solvers.stream().flatMap(List::stream).toList());
        return Map.of(
                "kind",
                kind,
                "outcome",
                tally.outcome(),
                "tally",
                tally.toString(),
                "checks",
                ids.stream().map(id -> id.substring(id.lastIndexOf('.') + 1)).toList(),
                "rows",
                solvers.stream().map(trials -> row(trials, ids)).toList());
    }

    private static Map<String, Object> row(List<Trial> trials, List<String> ids) {
        Map<String, List<CheckResult>> results =
                trials.stream().flatMap(trial -> trial.checks().stream()).collect(groupingBy(CheckResult::id));
        Tally tally = new Tally(trials);
        return Map.of(
                "solver",
                trials.get(0).solverName().label(),
                "outcome",
                tally.outcome(),
                "tally",
                tally.toString(),
                "cells",
                ids.stream()
                        .map(id -> cell(results.getOrDefault(id, List.of())))
                        .toList());
    }

    private static Map<String, String> cell(List<CheckResult> results) {
        long failed = results.stream().filter(CheckResult::fails).count();
        long missed = results.stream().filter(result -> !result.passed()).count() - failed;
        long undecided = results.stream().filter(CheckResult::inconclusive).count();
        String worst = results.stream()
                .filter(result -> !result.inconclusive())
                .max(Comparator.comparing((CheckResult result) -> !result.passed())
                        .thenComparingDouble(
                                result -> result.limit() > 0 ? result.value() / result.limit() : result.value()))
                .map(result -> "worst: " + result.measurement())
                .orElse("");
        String of = " of " + results.size();
        String text = results.isEmpty()
                ? "\u2013"
                : failed > 0
                        ? "\u2717 " + failed + of
                        : missed > 0 ? "missed " + missed + of : "\u2713 " + (results.size() - undecided);
        return Map.of(
                "text",
                text + (undecided > 0 ? ", ? " + undecided : ""),
                "title",
                worst,
                "style",
                results.isEmpty() ? "none" : failed > 0 ? "bad" : missed > 0 ? "shown" : "good");
    }
}
