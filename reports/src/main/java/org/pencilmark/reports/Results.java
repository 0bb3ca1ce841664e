package org.pencilmark.reports;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The trials of one run, or of several that were merged.
 *
 * @param warnings what a reader must know about their completeness
 * @param missingShards those of a sharded run that are not among these
 * @param finished whether each run came to its end
 */
public record Results(
        List<Run> runs, List<Trial> trials, List<String> warnings, List<Shard> missingShards, boolean finished) {
    public static Results of(Run run, List<Trial> trials) {
        return new Results(List.of(run), trials, List.of(), List.of(), true);
    }

    /** Joins the results of several files. A trial may be in only one of them. */
    public static Results merge(Map<Path, Results> parts) {
        Map<Trial.Key, Path> origins = new HashMap<>();
        List<Run> runs = new ArrayList<>();
        List<Trial> trials = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        parts.forEach((file, part) -> {
            for (Trial trial : part.trials) {
                Path earlier = origins.put(trial.key(), file);
                if (earlier != null) {
                    throw new ReportException(
                            file + ": the trial of " + trial.solverName().label() + " on " + trial.caseId()
                                    + " is already in " + earlier + "; to set two runs side by side, use compare");
                }
            }
            part.runs.forEach(run -> requireSameSplit(file, run, runs));
            runs.addAll(part.runs);
            trials.addAll(part.trials);
            warnings.addAll(part.warnings);
        });
        if (runs.stream().filter(Run::isBenchmark).map(Run::machine).distinct().count() > 1) {
            warnings.add("The times come from different machines.");
        }
        return new Results(
                runs,
                trials,
                warnings,
                missingShards(runs),
                parts.values().stream().allMatch(Results::finished));
    }

    /** The providers that only served as a measure for the others. */
    Set<String> peers() {
        return runs.stream()
                .flatMap(run -> Stream.ofNullable(run.selection().get(Run.PEERS)))
                .flatMap(Pattern.compile(" ")::splitAsStream)
                .collect(Collectors.toSet());
    }

    private static void requireSameSplit(Path file, Run run, List<Run> earlier) {
        for (Run other : earlier) {
            if (run.shard().count() != other.shard().count()
                    && run.differenceFrom(other).isEmpty()) {
                throw new ReportException(
                        file + ": shard " + run.shard() + " does not belong with shard " + other.shard());
            }
        }
    }

    /** Runs that agree in their selection are shards of one; each such run must be whole. */
    private static List<Shard> missingShards(List<Run> runs) {
        Set<Shard> missing = new LinkedHashSet<>();
        for (Run run : runs) {
            int count = run.shard().count();
            List<Shard> present = runs.stream()
                    .filter(other -> other.differenceFrom(run).isEmpty())
                    .map(Run::shard)
                    .toList();
            IntStream.range(0, count)
                    .mapToObj(i -> new Shard(i, count))
                    .filter(part -> !present.contains(part))
                    .forEach(missing::add);
        }
        return List.copyOf(missing);
    }
}
