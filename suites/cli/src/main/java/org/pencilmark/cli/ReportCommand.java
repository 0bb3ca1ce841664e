package org.pencilmark.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.pencilmark.reports.OutputFolder;
import org.pencilmark.reports.Overview;
import org.pencilmark.reports.Results;
import org.pencilmark.reports.ResultsFile;
import org.pencilmark.reports.profile.Contest;
import org.pencilmark.reports.render.Reports;
import org.pencilmark.reports.render.Terminal;
import org.pencilmark.reports.tables.Tables;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "report",
        description =
                "Draws reports from results files, which it merges, or from CSV, perprof-py tables or JMH's JSON.",
        footer = {
            "  pencilmark report part-*/results.jsonl --out merged",
            "  pencilmark report pencilmark-out --metric iterations",
            "  pencilmark report times.csv --floor 0.001"
        })
final class ReportCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = "A results file, the folder of one, or a table.")
    private List<Path> paths;

    @Mixin
    private ProfileOptions profile;

    @Option(names = "--out", paramLabel = "DIR", description = "Where the reports go. Default: ${DEFAULT-VALUE}.")
    private Path folder = Path.of("pencilmark-out");

    static Path resultsIn(Path path) {
        return Files.isDirectory(path) ? path.resolve(ResultsFile.NAME) : path;
    }

    @Override
    public Integer call() {
        List<Path> files =
                paths.stream().map(ReportCommand::resultsIn).distinct().toList();
        List<Path> tables =
                files.stream().filter(file -> !Tables.isResults(file)).toList();
        if (tables.isEmpty()) {
            return fromResults(files);
        }
        require(
                tables.size() == files.size(),
                tables.get(0) + ": a table has no verdicts, so it cannot be merged with a results file");
        Contest contest = Tables.read(tables, profile.metric(), profile.options());
        Path page = Reports.write(open(files), List.of(contest), false);
        out().print(Terminal.of(contest));
        out().println("Report: " + page);
        return Pencilmark.PASSED;
    }

    private int fromResults(List<Path> files) {
        Map<Path, Results> parts = new LinkedHashMap<>();
        files.forEach(file -> parts.put(file, ResultsFile.read(file)));
        Results results = Results.merge(parts);
        Overview overview = new Overview(results, List.of());
        List<Contest> contests = profile.contests(results.trials());
        Path page = Reports.write(open(files), overview, contests);
        out().print(Terminal.of(overview, contests));
        out().println("Report: " + page);
        return exitCode(overview.passes());
    }

    /** Sets an earlier run aside, unless it is that run which is drawn again. */
    private OutputFolder open(List<Path> inputs) {
        OutputFolder out = new OutputFolder(folder);
        Reports.requireRoom(out);
        Set<Path> read =
                inputs.stream().map(file -> file.toAbsolutePath().normalize()).collect(Collectors.toSet());
        if (read.stream()
                        .noneMatch(
                                file -> file.startsWith(folder.toAbsolutePath().normalize()))
                && out.setAside(name -> false)) {
            err().println("The earlier run's files are now in " + out.path(OutputFolder.PREVIOUS)
                    + ", in place of any before them.");
        }
        return out;
    }
}
