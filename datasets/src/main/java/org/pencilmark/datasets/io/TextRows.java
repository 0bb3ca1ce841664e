package org.pencilmark.datasets.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** Splits the lines of a text into cells, at whichever of tabs, semicolons, commas, bars or spaces the numbers in it use. */
final class TextRows {
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\"])\"?");
    private static final Pattern ENCLOSED = Pattern.compile("\"[^\"]*+\"|\\([^()]*+\\)");
    private static final Pattern SPACES = Pattern.compile("[\\s\\u00A0]++");
    /** As in "1 + 2i", where the spaces do not separate entries. */
    private static final Pattern SPACED_SIGN = Pattern.compile("(?<=\\S) ([+-]) ++(?=\\S)");

    /** But not "1 234", whose space may separate thousands. */
    private static final Pattern SEVERAL_NUMBERS = Pattern.compile(" *+[+-]?+\\.?+\\d\\S*+ (?!\\d{3}(?!\\d))");

    private final String file;
    private final List<String> lines;
    private final int firstLine;
    private final char delimiter;

    /** The trimmed cells of a line, without the empty ones at its end. */
    record Row(int line, List<String> cells) {}

    TextRows(String file, String text, int firstLine) {
        this.file = file;
        this.firstLine = firstLine;
        lines = text.lines().toList();
        Matcher declared = DECLARED.matcher(lines.isEmpty() ? "" : lines.get(0).strip());
        delimiter = declared.matches() ? declared.group(1).charAt(0) : delimiterOf(lines);
    }

    /** What separates the cells; a space stands for any run of white space. */
    char delimiter() {
        return delimiter;
    }

    /** The rows that are neither blank nor comments. */
    Stream<Row> rows() {
        return IntStream.range(0, lines.size())
                .filter(k -> isContent(lines.get(k)))
                .mapToObj(k -> new Row(firstLine + k, cells(lines.get(k), firstLine + k)))
                .filter(row -> !row.cells.isEmpty());
    }

    private List<String> cells(String line, int number) {
        List<String> cells = new ArrayList<>(split(line, number)
                .map(cell -> cell.replace('\u00A0', ' ').replace('\u001A', ' ').strip())
                .toList());
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    private Stream<String> split(String line, int number) {
        if (delimiter == ' ') {
            return words(line);
        }
        if (delimiter == '\t' && line.indexOf('"') < 0) { // hand-written tables mix tabs and spaces
            return Arrays.stream(line.split("\t", -1))
                    .flatMap(cell -> SEVERAL_NUMBERS.matcher(cell).lookingAt() ? words(cell) : Stream.of(cell));
        }
        if (line.indexOf('"') < 0) {
            return Arrays.stream(line.split(Pattern.quote(String.valueOf(delimiter)), -1));
        }
        try (CSVParser parser = CSVParser.parse(
                line,
                CSVFormat.RFC4180
                        .builder()
                        .setDelimiter(delimiter)
                        .setIgnoreSurroundingSpaces(true)
                        .get())) {
            return parser.getRecords().get(0).stream();
        } catch (IOException | UncheckedIOException e) {
            throw InputException.at(file, number, "a quotation mark is misplaced or never closed");
        }
    }

    private static Stream<String> words(String text) {
        return SPACES.splitAsStream(SPACED_SIGN.matcher(text).replaceAll("$1"))
                .filter(word -> !word.isEmpty())
                .map(word -> word.replace("\"", ""));
    }

    /** A spreadsheet's errors, such as #N/A and #DIV/0!, are not comments. */
    private static boolean isContent(String line) {
        String start = line.substring(0, Math.min(line.length(), 200)).strip();
        boolean comment =
                start.startsWith("%") || (start.startsWith("#") && !start.matches("#(N/A|[A-Z/0]+[!?]|##+[,;\\t]).*"));
        return !line.isBlank() && !comment && !DECLARED.matcher(start).matches();
    }

    /** Judges by the last line with a digit, which is neither a title nor a header. A tab that only pads a line separates nothing. */
    private static char delimiterOf(List<String> lines) {
        String sample = IntStream.iterate(lines.size() - 1, k -> k >= 0, k -> k - 1)
                .mapToObj(lines::get)
                .filter(line -> isContent(line) && line.chars().anyMatch(Character::isDigit))
                .findFirst()
                .map(line -> ENCLOSED.matcher(line.strip()).replaceAll("0"))
                .orElse("");
        for (char candidate : new char[] {';', '\t', '|', ','}) {
            if (sample.indexOf(candidate) >= 0 && !(candidate == '\t' && sample.contains(",\t"))) {
                return candidate;
            }
        }
        return ' ';
    }
}
