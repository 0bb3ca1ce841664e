package org.pencilmark.cli;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pencilmark.adapters.Script;
import org.pencilmark.conformance.judge.Suite;
import org.pencilmark.conformance.worker.SolverInfo;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Level;
import org.pencilmark.datasets.io.Json;
import org.pencilmark.datasets.io.Records;
import org.pencilmark.papers.Experiments;

/** The rows of {@code list}. */
final class Catalogue {
    private Catalogue() {}

    static List<ObjectNode> providers() {
        return Stream.concat(
                        Providers.onJvm().stream()
                                .map(provider -> row(provider.name())
                                        .put("version", provider.version())
                                        .put("needs", "")),
                        Arrays.stream(Script.values())
                                .map(script -> row(script.id())
                                        .put("version", "")
                                        .put("needs", script.needs().replaceFirst(";.*", ""))))
                .toList();
    }

    static List<ObjectNode> kinds(List<Suite<?, ?>> suites) {
        return suites.stream()
                .map(Suite::kind)
                .map(kind -> {
                    ObjectNode row = row(kind.id());
                    Records.fieldNames(kind.problemType()).forEach(row.putArray("input")::add);
                    Records.fieldNames(kind.solutionType()).forEach(row.putArray("output")::add);
                    return row.put("description", kind.description());
                })
                .toList();
    }

    static List<ObjectNode> solvers(String provider, List<SolverInfo> solvers) {
        return solvers.stream()
                .map(solver -> row(solver.id())
                        .put("kind", solver.kind())
                        .put("provider", provider)
                        .put("preservesStructure", solver.preservesStructure())
                        .put("accepts", solver.accepts().toString())
                        .put("mustSolve", solver.mustSolve().toString()))
                .toList();
    }

    static List<ObjectNode> cases(List<Case<?>> cases) {
        return cases.stream()
                .map(given -> {
                    ObjectNode row = row(given.id())
                            .put("kind", given.kind().id())
                            .put("size", given.problem().size())
                            .put("level", given.level().toString());
                    row.put("title", requireNonNullElse(given.provenance().title(), ""));
                    given.tags().forEach(row.putArray("tags")::add);
                    return row;
                })
                .toList();
    }

    static List<ObjectNode> checks(List<Suite<?, ?>> suites) {
        return each(
                suites,
                suite -> suite.checks().stream()
                        .map(check -> row(check.idIn(suite.kind()), suite)
                                .put("role", check.role().name().toLowerCase(Locale.ROOT))
                                .put("demand", check.demand())));
    }

    static List<ObjectNode> tags(List<Suite<?, ?>> suites) {
        return each(
                suites,
                suite -> suite.kind().tags().entrySet().stream()
                        .map(tag -> row(tag.getKey(), suite)
                                .put("derived", suite.kind().derives(tag.getKey()))
                                .put("meaning", tag.getValue())));
    }

    static List<ObjectNode> generators(List<Suite<?, ?>> suites) {
        return each(
                suites,
                suite -> Stream.concat(
                        suite.dataset().generators().stream()
                                .map(generator -> row(suite.kind() + "/" + generator.name(), suite)
                                        .put("level", generator.level().toString())
                                        .put("description", generator.description())),
                        suite.relations().stream()
                                .map(relation -> row(suite.kind() + "/relation/" + relation.name(), suite)
                                        .put("level", Level.ORDINARY.toString())
                                        .put("description", relation.description()))));
    }

    static List<ObjectNode> benchmarks(List<Suite<?, ?>> suites) {
        return each(
                suites,
                suite -> suite.dataset().benchmarks().stream()
                        .map(problem ->
                                row(suite.kind() + "/" + problem.name(), suite).put("set", problem.set())));
    }

    static List<ObjectNode> experiments() {
        return Experiments.all().stream()
                .map(experiment ->
                        row(experiment.name()).put("title", experiment.title()).put("source", experiment.source()))
                .toList();
    }

    /** A header, and the text of each row. */
    static List<List<String>> cells(List<ObjectNode> rows) {
        return Stream.concat(
                        rows.stream()
                                .limit(1)
                                .map(row -> row.propertyStream()
                                        .map(Map.Entry::getKey)
                                        .toList()),
                        rows.stream()
                                .map(row -> row.valueStream()
                                        .map(cell -> cell.isArray()
                                                ? cell.valueStream()
                                                        .map(JsonNode::asText)
                                                        .collect(joining(" "))
                                                : cell.asText())
                                        .toList()))
                .toList();
    }

    private static List<ObjectNode> each(List<Suite<?, ?>> suites, Function<Suite<?, ?>, Stream<ObjectNode>> rows) {
        return suites.stream().flatMap(rows).toList();
    }

    private static ObjectNode row(String id) {
        return Json.object().put("id", id);
    }

    private static ObjectNode row(String id, Suite<?, ?> suite) {
        return row(id).put("kind", suite.kind().id());
    }
}
