package org.pencilmark.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Kind;
import org.pencilmark.datasets.Dataset;
import org.pencilmark.datasets.Datasets;
import org.pencilmark.datasets.io.Schemas;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "schema",
        description = "Prints the JSON Schema of case files or of answer files, for editors and validators.",
        footer = {"  pencilmark schema case > case.schema.json", "  pencilmark schema answer --kind lcp"})
final class SchemaCommand extends Subcommand {
    enum Document {
        CASE,
        ANSWER
    }

    @Parameters(paramLabel = "DOCUMENT", description = "case or answer.")
    private Document document;

    @Option(
            names = "--kind",
            paramLabel = "KIND",
            description = "Only the answers of this kind, since an answer does not name its own.")
    private @Nullable String kind;

    @Override
    public Integer call() {
        String id = kind;
        List<Dataset<?>> datasets = id == null ? Datasets.all() : List.of(given("--kind", () -> Datasets.named(id)));
        JsonNode schema = document == Document.CASE
                ? Schemas.ofCases()
                : Schemas.ofAnswers(
                        datasets.stream().<Kind<?, ?>>map(Dataset::kind).toList());
        out().println(schema.toPrettyString());
        return Pencilmark.PASSED;
    }
}
