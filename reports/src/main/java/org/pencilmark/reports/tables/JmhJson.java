package org.pencilmark.reports.tables;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pencilmark.reports.ReportException;
import org.pencilmark.reports.TextFiles;

/** What JMH writes with {@code -rf json}. The solver is the parameter {@code solver}, or else the method; the other parameters are the problem. */
final class JmhJson {
    private static final Map<String, Double> SECONDS =
            Map.of("ns", 1e-9, "us", 1e-6, "ms", 1e-3, "s", 1.0, "min", 60.0, "hr", 3600.0, "day", 86400.0);
    private static final Pattern UNIT = Pattern.compile("(\\w+)/op|ops/(\\w+)");

    private static final ObjectMapper MAPPER = new ObjectMapper();

    private record Result(int line, JsonNode json) {}

    private JmhJson() {}

    static void read(Path file, Cells cells) {
        List<Result> results = new ArrayList<>();
        try (JsonParser parser = MAPPER.createParser(TextFiles.read(file))) {
            parser.nextToken();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                results.add(new Result(parser.currentTokenLocation().getLineNr(), MAPPER.readTree(parser)));
            }
        } catch (JsonProcessingException e) {
            JsonLocation location = e.getLocation();
            throw new ReportException(file, location == null ? 1 : location.getLineNr(), "malformed JSON");
        } catch (IOException e) {
            throw new ReportException("read", file, e);
        }
        boolean oneClass = results.stream()
                        .map(result -> result.json().path("benchmark").asText().replaceFirst("\\.[^.]*$", ""))
                        .distinct()
                        .count()
                == 1;
        results.forEach(result -> add(file, result.line(), result.json(), oneClass, cells));
    }

    private static void add(Path file, int line, JsonNode result, boolean oneClass, Cells cells) {
        JsonNode metric = result.path("primaryMetric");
        if (!result.path("benchmark").isTextual() || !metric.has("score")) {
            throw new ReportException(
                    file, line, "expected a result of JMH, with 'benchmark' and 'primaryMetric.score'");
        }
        String method = result.get("benchmark").asText().replaceFirst(oneClass ? ".*\\." : ".*\\.(?=[^.]*\\.)", "");
        JsonNode params = result.path("params");
        List<String> problem = new ArrayList<>(params.has("solver") ? List.of(method) : List.of());
        params.properties().stream()
                .filter(param -> !param.getKey().equals("solver"))
                .map(param -> param.getKey() + "=" + param.getValue().asText())
                .sorted()
                .forEach(problem::add);
        Matcher unit = UNIT.matcher(metric.path("scoreUnit").asText());
        Double scale = unit.matches() ? SECONDS.get(requireNonNullElse(unit.group(1), unit.group(2))) : null;
        if (scale == null) {
            throw new ReportException(
                    file,
                    line,
                    "the unit '" + metric.path("scoreUnit").asText() + "' is neither a time nor a throughput");
        }
        double score = metric.get("score").asDouble(Double.NaN);
        cells.put(
                file,
                line,
                params.path("solver").asText(method),
                problem.isEmpty() ? "benchmark" : String.join(" ", problem),
                unit.group(1) != null ? score * scale : scale / score);
    }
}
