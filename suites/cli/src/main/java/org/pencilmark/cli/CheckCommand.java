package org.pencilmark.cli;

import java.util.List;
import java.util.Map;
import org.pencilmark.conformance.judge.Suite;
import org.pencilmark.conformance.run.CheckRun;
import org.pencilmark.conformance.run.Journal;
import org.pencilmark.conformance.worker.JvmWorker;
import org.pencilmark.reports.Trial;
import org.pencilmark.reports.profile.Contest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "check",
        description = "Runs cases and properties on providers, judges the answers, and writes the reports.",
        footer = {
            "  pencilmark check",
            "  pencilmark check --provider commons-math --level ordinary",
            "  pencilmark check --provider 'exec:python3 provider.py' --kind lcp --tries 500",
            "  pencilmark check --provider target/mine.jar --baseline known-failures.csv"
        })
final class CheckCommand extends RunCommand {
    @Option(
            names = "--jobs",
            paramLabel = "N",
            description = "How many solvers run at once. Default: one for each core, up to 8.")
    private int jobs = Math.min(8, Runtime.getRuntime().availableProcessors());

    @Override
    Mode mode(List<Suite<?, ?>> suites) {
        require(jobs >= 1 && jobs <= 1024, "--jobs must be from 1 to 1024");
        return new Mode("check", JvmWorker.class, 10, Map.of(), false, false);
    }

    @Override
    void execute(Setup setup, Journal journal) {
        new CheckRun(setup.selection(), setup.timeout(), jobs, setup.baseline(), setup.examples())
                .run(setup.lineup().contestants(), journal);
    }

    @Override
    List<Contest> contests(List<Trial> trials) {
        return List.of();
    }
}
