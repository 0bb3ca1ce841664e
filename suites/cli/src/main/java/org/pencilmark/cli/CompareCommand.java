package org.pencilmark.cli;

import java.nio.file.Path;
import org.pencilmark.datasets.io.Names;
import org.pencilmark.reports.Comparison;
import org.pencilmark.reports.ResultsFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        description = "Fails on new failures, and on a slowdown beyond both the threshold and the noise.",
        footer = {
            "  pencilmark compare main/results.jsonl branch/results.jsonl",
            "  pencilmark compare before after --threshold 10%%"
        })
final class CompareCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "OLD", description = "A results file, or the folder of one.")
    private Path before;

    @Parameters(index = "1", paramLabel = "NEW", description = "Another.")
    private Path after;

    @Option(
            names = "--threshold",
            paramLabel = "PERCENT",
            description = "The slowdown that is tolerated, such as 20%% (default) or 0.2.")
    private String threshold = "20%";

    @Override
    public Integer call() {
        Comparison comparison = new Comparison(
                ResultsFile.read(ReportCommand.resultsIn(before)),
                ResultsFile.read(ReportCommand.resultsIn(after)),
                share());
        out().print(comparison.describe());
        return exitCode(comparison.passes());
    }

    /** A bare number below 1 is a fraction, and any other a percentage. The verdict repeats what was understood. */
    private double share() {
        require(
                threshold.matches("\\d*\\.?\\d+%?"),
                "--threshold: expected a percentage such as 20%, but found " + Names.quote(threshold));
        double value = Double.parseDouble(threshold.replace("%", ""));
        return threshold.endsWith("%") || value >= 1 ? value / 100 : value;
    }
}
