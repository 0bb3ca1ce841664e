package org.pencilmark.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Kind;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Datasets;
import org.pencilmark.datasets.io.Assignments;
import org.pencilmark.datasets.io.CaseFiles;
import org.pencilmark.datasets.io.Names;
import picocli.CommandLine.Option;

/** How {@code solve} and {@code verify} are given their one problem. */
final class ProblemOptions {
    @Option(names = "--kind", paramLabel = "KIND", description = "The kind of a problem that is given field by field.")
    private @Nullable String kind;

    Case<?> read(List<String> words) {
        String first = words.get(0);
        boolean oneCase = words.size() == 1
                && !first.toLowerCase(Locale.ROOT).endsWith(".mat")
                && (!first.contains("=") || new File(first).exists());
        String id = kind;
        if (id == null) {
            Subcommand.require(
                    oneCase,
                    "expected one case file; a problem that is given field by field, or in a .mat file, needs --kind");
            return builtIn(first).orElseGet(() -> CaseFiles.read(path(first)));
        }
        Kind<?, ?> chosen = Subcommand.given("--kind", () -> Datasets.named(id)).kind();
        if (!oneCase) {
            return Assignments.read(chosen, words);
        }
        Case<?> given = builtIn(first).orElseGet(() -> CaseFiles.read(path(first)));
        Subcommand.require(given.kind().equals(chosen), first + ": is of the kind " + given.kind() + ", not " + chosen);
        return given;
    }

    static Path path(String word) {
        return Subcommand.given(Names.quote(word), () -> Path.of(word));
    }

    /** The curated case of an id such as {@code lcp/fathi-8}, unless there is such a file. */
    static Optional<Case<?>> builtIn(String id) {
        return Datasets.all().stream()
                .filter(dataset -> id.startsWith(dataset.kind().id() + "/") && !new File(id).exists())
                .<Case<?>>flatMap(dataset -> dataset.curated().stream())
                .filter(given -> given.id().equals(id))
                .findFirst();
    }
}
