package org.pencilmark.datasets.io;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Require;

/** What Octave's {@code save} writes by default: for each variable, comment lines with its name, type and shape, and then its entries. */
final class OctaveText {
    private static final Pattern NAME = Pattern.compile("(?m)^# name: (.*)\\n# type: (.*)\\n");

    private final String file;
    private final String text;
    private final int line;

    private OctaveText(String file, String text, int line) {
        this.file = file;
        this.text = text;
        this.line = line;
    }

    static boolean recognizes(String text) {
        return text.startsWith("#") && NAME.matcher(text).find();
    }

    static Variables parse(String file, String text) {
        List<MatchResult> starts = NAME.matcher(text).results().toList();
        Map<String, Supplier<JsonNode>> values = new LinkedHashMap<>();
        for (int k = 0; k < starts.size(); k++) {
            MatchResult start = starts.get(k);
            int end = k + 1 < starts.size() ? starts.get(k + 1).start() : text.length();
            values.put(
                    start.group(1),
                    () -> new OctaveText(
                                    file,
                                    text.substring(start.end(), end),
                                    1
                                            + (int) text.substring(0, start.end())
                                                    .lines()
                                                    .count())
                            .value(start.group(2).strip()));
        }
        return new Variables(file, values);
    }

    private JsonNode value(String type) {
        try {
            return switch (type.replace("complex ", "").replace("float ", "")) {
                case "scalar", "bool" -> Variables.value(entries(1, 1));
                case "matrix" -> Variables.value(entries(extent("rows"), extent("columns")));
                case "diagonal matrix" -> Variables.value(diagonal());
                case "sparse matrix" -> Variables.value(sparse());
                case "string", "sq_string" ->
                    TextNode.valueOf(text.lines()
                            .filter(row -> !row.startsWith("#"))
                            .findFirst()
                            .orElse(""));
                default ->
                    throw new IllegalArgumentException(
                            "the type " + Names.quote(type) + " cannot be read from text; save the file with -v7");
            };
        } catch (IllegalArgumentException e) {
            throw InputException.at(file, line - 1L, String.valueOf(e.getMessage()));
        }
    }

    private Matrix diagonal() {
        ComplexBuilder result = new ComplexBuilder(extent("rows"), extent("columns"));
        Matrix diagonal = entries(Math.min(extent("rows"), extent("columns")), 1);
        IntStream.range(0, diagonal.rows()).forEach(i -> result.add(i, i, diagonal.at(i, 0)));
        return result.build();
    }

    private Matrix sparse() {
        ComplexBuilder result = new ComplexBuilder(extent("rows"), extent("columns"));
        Matrix table = entries(extent("nnz"), 3);
        IntStream.range(0, table.rows())
                .forEach(k -> result.add(
                        (int) table.at(k, 0).re() - 1, (int) table.at(k, 1).re() - 1, table.at(k, 2)));
        return result.build();
    }

    private Matrix entries(int rows, int cols) {
        Matrix found = rows == 0 || cols == 0 ? Matrices.zeros(rows, cols) : TextMatrix.parse(file, text, line);
        Require.that(
                found.rows() == rows && found.cols() == cols,
                "the header announces " + rows + " x " + cols + " numbers, but " + found.shape() + " follow");
        return found;
    }

    private int extent(String key) {
        Matcher given = Pattern.compile("(?m)^# " + key + ": (\\d{1,18})$").matcher(text);
        Require.that(given.find(), "the header gives no " + key + "; save an array of more dimensions with -v7");
        long extent = Long.parseLong(given.group(1));
        Limits.requireMatrix(key.equals("nnz") ? 0 : extent, 1, extent);
        return (int) extent;
    }
}
