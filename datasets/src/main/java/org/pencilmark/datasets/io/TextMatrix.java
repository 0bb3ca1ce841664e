package org.pencilmark.datasets.io;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrix;

/**
 * A matrix as text, a row to a line, as MATLAB, Octave, NumPy, R and spreadsheets write it. Titles and a header may stand
 * above the numbers, and under a header with an empty corner the rows have labels. Any other word is an error.
 */
final class TextMatrix {
    private static final Pattern STARTS_AS_NUMBER = Pattern.compile("[+\\-\u2212(\\[{]*+[.,]?\\d|#[A-Z]");
    private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

    private final String file;
    private final char delimiter;
    private final List<TextRows.Row> above = new ArrayList<>();
    private final DoubleStream.Builder re = DoubleStream.builder();
    private final DoubleStream.Builder im = DoubleStream.builder();
    private TextRows.@Nullable Row first;
    private boolean labelled;
    private int rows;
    private int cols;
    /** The decimal mark, once a number has shown it beyond doubt. */
    private char mark;
    /** The first number whose mark might instead separate thousands. */
    private @Nullable InputException doubt;

    private char doubtfulMark;

    private TextMatrix(String file, char delimiter) {
        this.file = file;
        this.delimiter = delimiter;
    }

    /** Reads a text whose first line has the given number in its file. */
    static Matrix parse(String file, String text, int firstLine) {
        TextRows rows = new TextRows(file, text, firstLine);
        TextMatrix matrix = new TextMatrix(file, rows.delimiter());
        rows.rows().forEachOrdered(matrix::add);
        return matrix.build(firstLine);
    }

    private void add(TextRows.Row row) {
        if (first == null) {
            labelled = startsWithLabel(row);
            if (!labelled && isHeading(row)) {
                above.add(row);
                return;
            }
            start(row);
        }
        List<String> cells = row.cells().subList(labelled ? 1 : 0, row.cells().size());
        cells.forEach(cell -> {
            Complex entry = number(cell, row.line());
            re.add(entry.re());
            im.add(entry.im());
        });
        if (cells.size() != cols) {
            throw InputException.at(
                    file,
                    row.line(),
                    "the matrix is ragged: this row has length " + cells.size() + ", but the first has length " + cols);
        }
        if (rows == 1) {
            requireNoNumberedHeader(requireNonNull(first), row);
        }
        if ((long) ++rows * cols > Limits.ENTRIES || Math.max(rows, cols) > Limits.EXTENT) {
            throw InputException.at(
                    file,
                    row.line(),
                    "the matrix is beyond the limit of " + Limits.ENTRIES + " entries, or " + Limits.EXTENT
                            + " rows or columns");
        }
    }

    /** A line above the numbers that has their shape, and some numbers, is more likely a row with a slip than a title. */
    private void start(TextRows.Row row) {
        first = row;
        cols = row.cells().size() - (labelled ? 1 : 0);
        for (TextRows.Row heading : above) {
            if (!labelled
                    && heading.cells().size() == cols
                    && heading.cells().stream().anyMatch(TextMatrix::looksNumeric)) {
                heading.cells().forEach(cell -> number(cell, heading.line()));
            }
        }
    }

    private static boolean isHeading(TextRows.Row row) {
        return !looksNumeric(row.cells().get(0));
    }

    /** pandas and R leave the corner of the header empty, above their row numbers. */
    private boolean startsWithLabel(TextRows.Row row) {
        if (above.isEmpty()
                || row.cells().size() < 2
                || !row.cells().stream().skip(1).allMatch(TextMatrix::looksNumeric)) {
            return false;
        }
        List<String> header = above.get(above.size() - 1).cells();
        return header.size() == row.cells().size()
                && header.get(0).isEmpty()
                && !row.cells().get(0).isEmpty()
                && (header.stream().noneMatch(TextMatrix::looksNumeric) || counts(header.subList(1, header.size())));
    }

    private void requireNoNumberedHeader(TextRows.Row top, TextRows.Row next) {
        if (above.isEmpty()
                && delimiter == ','
                && counts(top.cells())
                && next.cells().stream().allMatch(cell -> cell.contains("."))) {
            throw InputException.at(
                    file,
                    top.line(),
                    "this could be a header of column numbers or a row; save without the header, or write 0.0 for 0");
        }
    }

    /** Whether cells are 0, 1, 2 and so on. */
    private static boolean counts(List<String> cells) {
        return IntStream.range(0, cells.size()).allMatch(j -> cells.get(j).equals(Integer.toString(j)));
    }

    private static boolean looksNumeric(String cell) {
        return STARTS_AS_NUMBER.matcher(cell).lookingAt() || Numerals.real(cell).isPresent();
    }

    private Complex number(String cell, int line) {
        boolean comma = cell.indexOf(',') >= 0 && !cell.startsWith("(") && delimiter != ' ';
        Complex number = Numerals.complex(comma ? cell.replace(',', '.') : cell)
                .orElseThrow(() -> InputException.at(
                        file,
                        line,
                        cell.isEmpty() ? "a cell is empty" : "expected a number, but found " + Names.quote(cell)));
        if (comma || cell.indexOf('.') >= 0) {
            noteMark(comma ? ',' : '.', cell, line);
        }
        return number;
    }

    private void noteMark(char seen, String cell, int line) {
        boolean couldGroup =
                seen == (delimiter == ';' ? '.' : ',') && GROUPED.matcher(cell).matches();
        if (couldGroup && doubt == null) {
            doubtfulMark = seen;
            doubt = InputException.at(
                    file,
                    line,
                    Names.quote(cell)
                            + " could have a decimal mark or a thousands separator; save without separators, with a fourth decimal if need be");
        } else if (!couldGroup && mark != 0 && mark != seen) {
            throw InputException.at(
                    file, line, Names.quote(cell) + " has another decimal mark than the numbers before it");
        } else if (!couldGroup) {
            mark = seen;
        }
    }

    private Matrix build(int firstLine) {
        if (rows == 0) {
            throw InputException.at(
                    file,
                    above.isEmpty() ? firstLine : above.get(0).line(),
                    above.isEmpty()
                            ? "there are no numbers"
                            : "expected a number, but found "
                                    + Names.quote(above.get(0).cells().get(0)));
        }
        if (doubt != null && mark != doubtfulMark) {
            throw doubt;
        }
        return Matrix.complex(
                byRows(rows, cols, re.build().toArray()),
                byRows(rows, cols, im.build().toArray()));
    }

    private static Matrix byRows(int rows, int cols, double[] entries) {
        return Matrix.of(rows, cols, (i, j) -> entries[i * cols + j]);
    }
}
