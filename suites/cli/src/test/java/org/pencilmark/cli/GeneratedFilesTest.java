package org.pencilmark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pencilmark.datasets.io.Json;

/** The reference tables and the schemas are made from the code. {@code -Dregenerate} writes them again. */
class GeneratedFilesTest {
    private static final Path ROOT = Path.of("..", "..");

    private static void assertCurrent(String name, String text) throws IOException {
        if (Boolean.getBoolean("regenerate")) {
            Files.createDirectories(ROOT.resolve(name).getParent());
            Files.writeString(ROOT.resolve(name), text);
        }
        assertThat(ROOT.resolve(name))
                .as("stale: run mvn test -pl suites/cli -am -Dtest=GeneratedFilesTest -Dregenerate")
                .content(UTF_8)
                .isEqualToNormalizingNewlines(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"case", "answer"})
    void schemasAreCurrent(String document) throws IOException {
        assertCurrent(
                "schemas/" + document + ".schema.json",
                Cli.run("schema", document).exits(0).out());
    }

    @ParameterizedTest
    @ValueSource(strings = {"kinds", "checks", "solvers", "tags", "generators"})
    void referenceTablesAreCurrent(String subject) throws IOException {
        JsonNode rows = Json.parse(
                subject,
                Cli.run("list", subject, "--json", "--provider", "reference", "--provider", "cautionary")
                        .exits(0)
                        .out());
        StringBuilder page = new StringBuilder("# " + subject.substring(0, 1).toUpperCase(Locale.ROOT)
                + subject.substring(1) + "\n\nGenerated from the code, as `pencilmark list " + subject + "` is.\n");
        rows.valueStream()
                .map(ObjectNode.class::cast)
                .collect(groupingBy(row -> row.path("kind").asText(), TreeMap::new, Collectors.toList()))
                .forEach((kind, some) -> {
                    page.append(kind.isEmpty() ? "\n" : "\n## " + kind + "\n\n");
                    List<List<String>> cells = new ArrayList<>(Catalogue.cells(some.stream()
                            .map(row -> row.<ObjectNode>without("kind"))
                            .toList()));
                    cells.add(1, Collections.nCopies(cells.get(0).size(), "---"));
                    cells.forEach(row -> page.append(row.stream()
                            .map(cell -> cell.replaceAll("[|*<_]", "\\\\$0"))
                            .collect(joining(" | ", "| ", " |\n"))));
                });
        assertCurrent("docs/reference/" + subject + ".md", page.toString());
    }

    @Test
    void eachConfirmedFaultIsInItsProvidersBaseline() throws IOException {
        List<MatchResult> faults = Pattern.compile("(?m)^\\| `([a-z-]+)` \\| `([a-z-]+/[a-z0-9-]+)` \\|")
                .matcher(Files.readString(ROOT.resolve("docs/findings.md")))
                .results()
                .toList();
        assertThat(faults)
                .isNotEmpty()
                .allSatisfy(fault -> assertThat(ROOT.resolve("baselines/" + fault.group(1) + ".csv"))
                        .content(UTF_8)
                        .contains("," + fault.group(2) + ","));
    }
}
