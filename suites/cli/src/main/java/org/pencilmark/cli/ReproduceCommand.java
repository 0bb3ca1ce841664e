package org.pencilmark.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pencilmark.datasets.io.Names;
import org.pencilmark.papers.Experiment;
import org.pencilmark.papers.Experiments;
import org.pencilmark.papers.Notebook;
import org.pencilmark.reports.OutputFolder;
import org.pencilmark.reports.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "reproduce",
        description =
                "Runs the papers' experiments again, beside their printed figures. It fails only if a figure that should agree does not.",
        footer = {
            "  pencilmark list experiments",
            "  pencilmark reproduce worst-cases",
            "  pencilmark reproduce --full --data ~/harwell-boeing"
        })
final class ReproduceCommand extends Subcommand {
    @Parameters(paramLabel = "NAME", description = "The experiments to run. Default: all.")
    private List<String> names = new ArrayList<>();

    @Option(names = "--full", description = "Also run the rows that take minutes.")
    private boolean full;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "A folder with the matrices that cannot ship with Pencilmark.")
    private @Nullable Path data;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where plots go, in a folder for each experiment. Default: ${DEFAULT-VALUE}.")
    private Path folder = Path.of("pencilmark-out");

    @Override
    public Integer call() {
        List<String> known = Experiments.all().stream().map(Experiment::name).toList();
        names.forEach(name -> require(known.contains(name), Names.unknown("experiment", name, known)));
        require(data == null || Files.isDirectory(data), "--data: " + data + " is not a folder");
        List<Notebook.Row> rows = Experiments.all().stream()
                .filter(experiment -> names.isEmpty() || names.contains(experiment.name()))
                .flatMap(experiment -> run(experiment).rows().stream())
                .toList();
        long agreeing = rows.stream().filter(Notebook.Row::agrees).count();
        long regressions = rows.stream().filter(Notebook.Row::isRegression).count();
        out().println("Of " + Text.count(rows.size(), "figure") + ", " + agreeing + " agree, "
                + (rows.size() - agreeing - regressions) + " differ for a known reason, and " + regressions
                + " differ unexpectedly.");
        return exitCode(regressions == 0);
    }

    private Notebook run(Experiment experiment) {
        out().println(experiment.name() + ": " + experiment.title() + "\n" + experiment.source());
        Notebook notebook = experiment.run(new Notebook.Settings(full, Optional.ofNullable(data)));
        out().print(notebook.describe());
        if (notebook.hasFiles()) {
            notebook.save(new OutputFolder(folder.resolve(experiment.name())))
                    .forEach(path -> out().println("See " + path));
        }
        out().println();
        return notebook;
    }
}
