package org.pencilmark.cli;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.pencilmark.conformance.judge.Suite;
import org.pencilmark.conformance.worker.JvmWorker;
import org.pencilmark.datasets.io.Json;
import org.pencilmark.reports.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "list",
        description = "Prints a table of what Pencilmark knows.",
        footer = {
            "  pencilmark list kinds",
            "  pencilmark list solvers --provider scipy --json",
            "  pencilmark list cases --kind lcp --tags p-matrix"
        })
final class ListCommand extends Subcommand {
    enum Subject {
        PROVIDERS,
        KINDS,
        SOLVERS,
        CASES,
        CHECKS,
        TAGS,
        GENERATORS,
        BENCHMARKS,
        EXPERIMENTS
    }

    @Parameters(
            paramLabel = "WHAT",
            description = "providers, kinds, solvers, cases, checks, tags, generators, benchmarks or experiments.")
    private Subject subject;

    @Option(names = "--json", description = "Print an array of objects.")
    private boolean json;

    @Mixin
    private SolverOptions solvers;

    @Mixin
    private CaseOptions cases;

    @Override
    public Integer call() {
        List<Suite<?, ?>> suites = cases.suites();
        List<ObjectNode> rows =
                switch (subject) {
                    case PROVIDERS -> Catalogue.providers();
                    case KINDS -> Catalogue.kinds(suites);
                    case SOLVERS -> solvers(suites);
                    case CASES -> Catalogue.cases(cases.stored());
                    case CHECKS -> Catalogue.checks(suites);
                    case TAGS -> Catalogue.tags(suites);
                    case GENERATORS -> Catalogue.generators(suites);
                    case BENCHMARKS -> Catalogue.benchmarks(suites);
                    case EXPERIMENTS -> Catalogue.experiments();
                };
        out().print(
                        json
                                ? rows.stream().map(Json::compact).collect(joining(",\n", "[\n", "\n]\n"))
                                : Text.table(Catalogue.cells(rows)));
        return Pencilmark.PASSED;
    }

    private List<ObjectNode> solvers(List<Suite<?, ?>> suites) {
        try (Lineup lineup = solvers.start(suites, JvmWorker.class, err())) {
            return lineup.contestants().stream()
                    .flatMap(contestant -> Catalogue.solvers(contestant.info().name(), contestant.solvers()).stream())
                    .toList();
        }
    }
}
