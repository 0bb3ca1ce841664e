package org.pencilmark.reports.tables;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.pencilmark.reports.Csv;
import org.pencilmark.reports.ReportException;
import org.pencilmark.reports.Text;

/** How a table writes its numbers: with a decimal point or a decimal comma, and perhaps with groups of three digits. */
enum NumberStyle {
    POINT("\\.", "[, ']"),
    COMMA(",", "[. ']");

    private static final Pattern STARTS_AS_NUMBER = Pattern.compile("[+\\-\u2212(<>~$\u20AC\u00A3 ]*+[.,]?\\p{Nd}");

    private final Pattern number;
    private final Pattern groupMark;

    NumberStyle(String decimalMark, String groupMarks) {
        number = Pattern.compile("[+\\-\u2212]?+(?:[1-9]\\d{0,2}(?:" + groupMarks + "\\d{3})++(?!\\d)|\\d++|(?="
                + decimalMark + "\\d))(?:" + decimalMark + "\\d*+)?+(?:[eEdD][+\\-\u2212]?+\\d++)?+");
        groupMark = Pattern.compile(groupMarks);
    }

    /** The style of a table, from the cells that can be read in only one way. */
    static NumberStyle of(Path file, char delimiter, List<Csv.Row> rows, int[] columns) {
        Set<NumberStyle> possible = EnumSet.allOf(NumberStyle.class);
        Supplier<ReportException> doubt = null;
        for (Csv.Row row : rows) {
            for (int column : columns) {
                String cell = row.cell(column);
                boolean point = POINT.reads(cell);
                boolean comma = COMMA.reads(cell);
                if (point != comma) {
                    possible.remove(point ? COMMA : POINT);
                    if (possible.isEmpty()) {
                        throw new ReportException(
                                file,
                                row.line(),
                                "'" + cell + "' has a decimal " + (point ? "point" : "comma")
                                        + ", but earlier numbers have a decimal " + (point ? "comma" : "point"));
                    }
                } else if (point && doubt == null && cell.indexOf(delimiter == ';' ? '.' : ',') >= 0) {
                    doubt = () -> new ReportException(
                            file,
                            row.line(),
                            "'" + cell
                                    + "' could have a decimal mark or a thousands separator; save the numbers without separators, with a fourth decimal if need be");
                }
            }
        }
        if (possible.size() == 1) {
            return possible.iterator().next();
        }
        if (doubt != null) {
            throw doubt.get();
        }
        return delimiter == ';' ? COMMA : POINT;
    }

    /** Whether a cell is meant as a number, though it may be a damaged one. */
    static boolean looksNumeric(String cell) {
        return STARTS_AS_NUMBER.matcher(cell).lookingAt();
    }

    boolean reads(String cell) {
        return number.matcher(cell).matches();
    }

    /** The cost in a cell. A word is a failure, but a damaged number is an error. */
    double cost(String cell, Path file, long line, Cells cells) {
        if (reads(cell)) {
            return Double.parseDouble(groupMark
                    .matcher(cell)
                    .replaceAll("")
                    .replace(',', '.')
                    .replace('\u2212', '-')
                    .replace('d', 'e')
                    .replace('D', 'e'));
        }
        if (looksNumeric(cell) && !cell.startsWith(">")) { // ">3600" is the usual way to write a timeout
            throw new ReportException(
                    file, line, "'" + Text.oneLine(cell) + "' is neither a number nor a word such as 'fail'");
        }
        return cells.failure(cell);
    }
}
