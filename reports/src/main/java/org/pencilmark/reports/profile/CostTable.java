package org.pencilmark.reports.profile;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pencilmark.reports.ReportException;
import org.pencilmark.reports.Trial;

/**
 * What each solver spent on each problem.
 *
 * @param measure the name of the cost, such as {@code seconds}
 * @param costs by solver and then by problem; infinite for a failure
 */
public record CostTable(String measure, List<String> solvers, List<Item> problems, double[][] costs) {

    /** A problem. Its size is 0 where it is not known. */
    public record Item(String name, int size, List<String> tags) {
        public static Item named(String name) {
            return new Item(name, 0, List.of());
        }
    }

    /** The costs of some trials of one kind. Solvers go by their ids alone if they are all of one provider. */
    public static CostTable of(List<Trial> trials, Metric metric) {
        boolean oneProvider = trials.stream().map(Trial::provider).distinct().count() == 1;
        Builder table = new Builder(metric.toString());
        trials.stream()
                .map(Trial::solverName)
                .distinct()
                .sorted()
                .forEach(solver -> table.solver(oneProvider ? solver.id() : solver.label()));
        for (Trial trial : trials) {
            table.put(
                    oneProvider ? trial.solver() : trial.solverName().label(),
                    new Item(trial.caseId(), requireNonNullElse(trial.size(), 0), trial.tags()),
                    metric.cost(trial));
        }
        return table.build();
    }

    /** Collects costs in any order. A cell that is never given is a failure. */
    public static final class Builder {
        private static final long MOST_CELLS = 20_000_000;

        private final String measure;
        private final Map<String, Map<String, Double>> cells = new LinkedHashMap<>();
        private final Map<String, Item> problems = new LinkedHashMap<>();

        public Builder(String measure) {
            this.measure = measure;
        }

        /** Adds a solver, which may never get a cost. */
        public void solver(String name) {
            cells.putIfAbsent(name, new HashMap<>());
        }

        /** Whether a cell has been given. */
        public boolean has(String solver, String problem) {
            return cells.getOrDefault(solver, Map.of()).containsKey(problem);
        }

        /** Gives a cell. A negative, NaN or infinite cost is a failure. */
        public void put(String solver, Item problem, double cost) {
            problems.putIfAbsent(problem.name(), problem);
            cells.computeIfAbsent(solver, name -> new HashMap<>())
                    .put(problem.name(), cost >= 0 ? cost + 0.0 : Double.POSITIVE_INFINITY);
        }

        public CostTable build() {
            if ((long) cells.size() * problems.size() > MOST_CELLS) {
                throw new ReportException(cells.size() + " solvers by " + problems.size()
                        + " problems is beyond the limit of " + MOST_CELLS + " cells");
            }
            double[][] costs = cells.values().stream()
                    .map(row -> problems.keySet().stream()
                            .mapToDouble(name -> row.getOrDefault(name, Double.POSITIVE_INFINITY))
                            .toArray())
                    .toArray(double[][]::new);
            return new CostTable(measure, List.copyOf(cells.keySet()), List.copyOf(problems.values()), costs);
        }
    }
}
