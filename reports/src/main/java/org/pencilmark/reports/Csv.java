package org.pencilmark.reports;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Tables as spreadsheets save and open them. */
public final class Csv {
    private static final Pattern FORMULA = Pattern.compile("'*[=+\\-@\\t\\r#]");
    private static final Pattern DECLARED_DELIMITER = Pattern.compile("(?i)\"?sep=(.)\"?\\n");

    /** The trimmed cells of a row that is not blank, without the empty ones at its end. */
    public record Row(long line, List<String> cells) {
        /** A cell, which is empty beyond the end of the row. */
        public String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        /** The first column whose cell is one of some lower-case names, in any letter case. */
        public OptionalInt columnOf(Set<String> names) {
            return IntStream.range(0, cells.size())
                    .filter(j -> names.contains(cells.get(j).toLowerCase(Locale.ROOT)))
                    .findFirst();
        }
    }

    /** The rows of a file, and what separates their cells. */
    public record Sheet(char delimiter, List<Row> rows) {}

    private Csv() {}

    /** Reads a table whose cells are separated by commas, semicolons, tabs or bars. */
    public static Sheet read(Path file) {
        String text = TextFiles.read(file);
        Matcher declared = DECLARED_DELIMITER.matcher(text);
        boolean hasDeclaration = declared.lookingAt();
        char delimiter = hasDeclaration ? declared.group(1).charAt(0) : delimiterOf(text);
        String body = hasDeclaration ? text.substring(declared.end() - 1) : text;
        if (delimiter == '"' || delimiter == '\n') {
            throw new ReportException(file, 1, "this cannot separate cells");
        }
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .get();
        List<Row> rows = new ArrayList<>();
        long line = 1;
        try (CSVParser parser = CSVParser.parse(body, format)) {
            for (CSVRecord record : parser) {
                List<String> cells =
                        new ArrayList<>(record.stream().map(Csv::trimmed).toList());
                while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
                    cells.remove(cells.size() - 1);
                }
                if (!cells.isEmpty()) {
                    rows.add(new Row(line, cells));
                }
                line = parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw new ReportException(file, line, "a quotation mark is misplaced or never closed");
        }
        return new Sheet(delimiter, rows);
    }

    /** A line of cells. */
    public static String line(Object... cells) {
        return CSVFormat.RFC4180.format(cells) + "\n";
    }

    /** A name as a cell that a spreadsheet shows as text, where it would otherwise run it as a formula. */
    public static String asText(String name) {
        return FORMULA.matcher(name).lookingAt() ? "'" + name : name;
    }

    /** Undoes {@link #asText}. */
    public static String fromText(String cell) {
        return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
    }

    private static String trimmed(String cell) {
        return cell.replace('\u00A0', ' ').replace('\u202F', ' ').strip();
    }

    /** The candidate that is on the most lines, outside quotes. A comma loses a tie, since it may be a decimal mark. */
    private static char delimiterOf(String text) {
        List<String> lines = text.lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .limit(200)
                .map(line -> line.replaceAll("\"[^\"]*+\"", ""))
                .toList();
        return Stream.of('\t', ';', '|', ',')
                .max(Comparator.comparingLong(candidate -> lines.stream()
                        .filter(line -> line.indexOf(candidate) >= 0)
                        .count()))
                .orElseThrow();
    }
}
