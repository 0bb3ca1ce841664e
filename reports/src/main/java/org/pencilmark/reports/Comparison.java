package org.pencilmark.reports;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * Two runs side by side: the failures that are new, and each solver's change in speed.
 *
 * <p>The change is the geometric mean, over the problems that pass in both runs, of the ratio of the fastest samples.
 * Interference only ever adds time, so the fastest sample is the steadiest. Only benchmarks have times to compare.
 */
public final class Comparison {
    private static final double CONFIDENCE = 0.99;

    private final double threshold;
    private final List<FailureGroup> newFailures = new ArrayList<>();
    private final List<Change> changes = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final Set<String> peers;
    private final boolean benchmarks;
    private final boolean finished;
    private int common;

    /** A solver's new time over its old one, with a confidence interval. */
    public record Change(SolverName solver, int problems, double ratio, double low, double high) {}

    /** Compares runs. A threshold of 0.2 tolerates a solver that takes 1.2 times as long. */
    public Comparison(Results before, Results after, double threshold) {
        this.threshold = threshold;
        peers = after.peers();
        benchmarks =
                Stream.concat(before.runs().stream(), after.runs().stream()).allMatch(Run::isBenchmark);
        finished = after.finished();
        Map<Trial.Key, Trial> old = new HashMap<>();
        before.trials().forEach(trial -> old.put(trial.key(), trial));
        SortedMap<SolverName, List<Trial>> bySolver = new Overview(after, List.of()).bySolver();
        bySolver.forEach((solver, trials) -> compare(solver, trials, old));
        if (common < old.size()) {
            notes.add(Text.count(old.size() - common, "trial") + " of the old run did not run again.");
        }
        if (!benchmarks) {
            notes.add("Times are not compared, since that takes two runs of bench.");
        } else if (!before.runs().get(0).machine().equals(after.runs().get(0).machine())) {
            notes.add("The runs come from different machines, so their times may differ for that reason alone.");
        }
        before.runs()
                .get(0)
                .differenceFrom(after.runs().get(0))
                .ifPresent(how -> notes.add("The old run was set up differently: " + how + "."));
        notes.addAll(before.warnings());
        notes.addAll(after.warnings());
    }

    /** Whether the change is beyond the threshold, and beyond what noise explains. A peer's is only shown. */
    private boolean isSlowdown(Change change) {
        return change.ratio > 1 + threshold && change.low > 1 && !peers.contains(change.solver.provider());
    }

    public boolean passes() {
        return finished
                && common > 0
                && newFailures.isEmpty()
                && changes.stream().noneMatch(this::isSlowdown);
    }

    /** The comparison in words, with the verdict last. */
    public String describe() {
        StringBuilder text = new StringBuilder();
        newFailures.forEach(group -> text.append(group.explanation()).append("\n\n"));
        if (!changes.isEmpty()) {
            List<List<String>> rows = new ArrayList<>();
            rows.add(List.of("solver", "kind", "problems", "new / old", Text.percent(CONFIDENCE) + " interval"));
            changes.forEach(change -> rows.add(List.of(
                    change.solver.label(),
                    change.solver.kind(),
                    Integer.toString(change.problems),
                    Text.number(change.ratio),
                    Text.number(change.low) + " to " + Text.number(change.high),
                    isSlowdown(change) ? "SLOWER" : "")));
            text.append(Text.table(rows)).append('\n');
        }
        notes.forEach(note -> text.append(Text.oneLine(note)).append('\n'));
        long failures =
                newFailures.stream().mapToLong(group -> group.trials().size()).sum();
        long slower = changes.stream().filter(this::isSlowdown).count();
        String speed =
                benchmarks ? " and " + Text.count(slower, "slowdown") + " beyond " + Text.percent(threshold) : "";
        return text
                + (common == 0
                        ? "FAILED: the runs have no trial in common.\n"
                        : (passes() ? "PASSED: " : "FAILED: ") + Text.count(failures, "new failure") + speed + ", in "
                                + Text.count(common, "common trial")
                                + (finished ? ".\n" : "; the new run did not finish.\n"));
    }

    private void compare(SolverName solver, List<Trial> trials, Map<Trial.Key, Trial> old) {
        List<Pair> timed = new ArrayList<>();
        List<Trial> news = new ArrayList<>();
        int lost = 0;
        for (Trial now : trials) {
            Trial then = old.get(now.key());
            common += then == null ? 0 : 1;
            boolean failedAlike = then != null
                    && then.verdict().failsGate()
                    && (then.verdict() == Verdict.WRONG || now.verdict() != Verdict.WRONG);
            if (!now.verdict().failsGate() || !(failedAlike || now.known())) {
                news.add(now);
            }
            if (then != null && then.verdict() == Verdict.PASS) {
                Pair pair = new Pair(logTimes(then), logTimes(now));
                if (now.verdict() == Verdict.PASS && pair.before.getN() > 0 && pair.after.getN() > 0) {
                    timed.add(pair);
                }
                lost += now.verdict().isJudged() ? 0 : 1;
            }
        }
        newFailures.addAll(FailureGroup.of(news));
        if (lost > 0) {
            notes.add(solver.label() + " no longer solves " + Text.count(lost, solver.kind() + " problem")
                    + ", which it does not promise to.");
        }
        if (benchmarks && !timed.isEmpty()) {
            changes.add(change(solver, timed));
        }
    }

    private record Pair(SummaryStatistics before, SummaryStatistics after) {}

    /** The noise is the spread between the problems. With fewer than four, it is that within their samples. */
    private static Change change(SolverName solver, List<Pair> pairs) {
        SummaryStatistics logRatios = new SummaryStatistics();
        pairs.forEach(pair -> logRatios.addValue(pair.after.getMin() - pair.before.getMin()));
        int n = pairs.size();
        double variance = logRatios.getVariance() / n;
        long freedom = n - 1L;
        long within = pairs.stream()
                .mapToLong(pair -> pair.before.getN() + pair.after.getN() - 2)
                .sum();
        if (n < 4 && within > 0) {
            variance = pairs.stream()
                            .mapToDouble(pair -> pair.before.getVariance() / pair.before.getN()
                                    + pair.after.getVariance() / pair.after.getN())
                            .sum()
                    / (n * n);
            freedom = within;
        }
        double margin = freedom == 0
                ? Double.POSITIVE_INFINITY
                : new TDistribution((double) freedom).inverseCumulativeProbability((1 + CONFIDENCE) / 2)
                        * Math.sqrt(variance);
        double mean = logRatios.getMean();
        return new Change(solver, n, Math.exp(mean), Math.exp(mean - margin), Math.exp(mean + margin));
    }

    private static SummaryStatistics logTimes(Trial trial) {
        SummaryStatistics logs = new SummaryStatistics();
        double[] times = trial.samples() != null
                ? trial.samples()
                : trial.seconds() != null ? new double[] {trial.seconds()} : new double[0];
        Arrays.stream(times).filter(time -> time > 0).map(Math::log).forEach(logs::addValue);
        return logs;
    }
}
