package org.pencilmark.cli;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Setup;
import org.pencilmark.benchmarks.BenchRun;
import org.pencilmark.benchmarks.Effort;
import org.pencilmark.benchmarks.JmhWorker;
import org.pencilmark.conformance.judge.Suite;
import org.pencilmark.conformance.run.Journal;
import org.pencilmark.datasets.Benchmark;
import org.pencilmark.datasets.io.Names;
import org.pencilmark.reports.Trial;
import org.pencilmark.reports.profile.Contest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "bench",
        description = "Times solvers on a benchmark set, judges every answer, and draws the performance profiles.",
        footer = {
            "  pencilmark bench --kind lcp",
            "  pencilmark bench --kind standard-eigen --provider reference --provider scipy",
            "  pencilmark bench --peers --kind svd,riccati",
            "  pencilmark bench --kind lcp --cases my-problems --effort thorough --shard 0/4 --out part-0"
        })
final class BenchCommand extends RunCommand {
    @Option(
            names = "--effort",
            paramLabel = "EFFORT",
            description = "quick (default): JMH in one worker for each solver. thorough: JMH in real forks.")
    private Effort effort = Effort.QUICK;

    @Option(
            names = "--set",
            paramLabel = "NAME",
            description = "The benchmark set; 'list benchmarks' names them. Default: standard, or peers with --peers.")
    private @Nullable String chosenSet;

    @Option(
            names = "--peers",
            description = "Time each default solver beside every other library that is installed, and print its ratio"
                    + " to the fastest. The libraries' own failures do not fail the run.")
    private boolean peers;

    @Option(
            names = "--jobs",
            paramLabel = "N",
            description = "Must be 1: solvers that ran at once would disturb each other's times.")
    private int jobs = 1;

    @Mixin
    private ProfileOptions profile;

    @Override
    Mode mode(List<Suite<?, ?>> suites) {
        require(jobs == 1, "--jobs: bench times one solver at a time; to use more machines, split it with --shard");
        Set<String> sets = new TreeSet<>(Set.of(Benchmark.STANDARD));
        suites.forEach(suite -> suite.dataset().benchmarks().forEach(problem -> sets.add(problem.set())));
        sets.add(Benchmark.PEERS);
        require(sets.contains(set()), "--set: " + Names.unknown("benchmark set", set(), sets));
        profile.options();
        return new Mode("bench", JmhWorker.class, 60, Map.of("effort", effort.toString(), "set", set()), true, peers);
    }

    @Override
    void execute(Setup setup, Journal journal) {
        new BenchRun(setup.selection(), set(), effort, setup.timeout(), setup.baseline(), setup.examples())
                .run(
                        setup.lineup().contestants(),
                        contestant -> Providers.isOnJvm(
                                setup.lineup().specOf(contestant.info().name())),
                        journal);
    }

    @Override
    List<Contest> contests(List<Trial> trials) {
        return profile.contests(trials);
    }

    private String set() {
        return requireNonNullElse(chosenSet, peers ? Benchmark.PEERS : Benchmark.STANDARD);
    }
}
