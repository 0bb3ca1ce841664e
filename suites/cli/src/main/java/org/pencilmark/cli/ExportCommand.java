package org.pencilmark.cli;

import java.nio.file.Path;
import java.util.List;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.io.CaseFiles;
import org.pencilmark.reports.OutputFolder;
import org.pencilmark.reports.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "export",
        description = "Writes the selected cases as files: the curated ones, and with --tries generated ones too.",
        footer = {
            "  pencilmark export --kind lcp --out cases",
            "  pencilmark export --kind standard-eigen --tags defective --tries 10 --out cases"
        })
final class ExportCommand extends Subcommand {
    @Mixin
    private CaseOptions cases;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where the files go, in a folder for each kind. Default: ${DEFAULT-VALUE}.")
    private Path folder = Path.of("pencilmark-out", "cases");

    @Override
    public Integer call() {
        List<Case<?>> chosen = cases.stored();
        OutputFolder out = new OutputFolder(folder);
        out.requireFree(chosen.stream().map(ExportCommand::fileName).toArray(String[]::new));
        chosen.forEach(given -> out.write(fileName(given), CaseFiles.format(given)));
        out().println("Wrote " + Text.count(chosen.size(), "case") + " to " + folder + ".");
        return exitCode(!chosen.isEmpty());
    }

    private static String fileName(Case<?> given) {
        String kind = given.kind().id() + "/";
        return kind
                + OutputFolder.safeName(given.id()
                        .substring(given.id().startsWith(kind) ? kind.length() : 0)
                        .replace("#", "--"))
                + ".json";
    }
}
