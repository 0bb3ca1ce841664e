package org.pencilmark.reports.tables;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.pencilmark.reports.Csv;
import org.pencilmark.reports.ReportException;
import org.pencilmark.reports.profile.Metric;

/** A wide table (a column of problems, then one for each solver) or a long one (problem, solver, a cost, and perhaps a status). */
final class CsvTable {
    private static final Set<String> PROBLEM = Set.of("problem", "instance", "case");
    private static final Set<String> SOLVER = Set.of("solver", "algorithm", "method");
    private static final Set<String> STATUS = Set.of("status", "verdict", "success", "solved", "exit");
    private static final Set<String> COST = Set.of("cost", "seconds", "time", "runtime", "score");
    private static final Set<String> SUCCESS = Set.of(
            "pass", "passed", "ok", "success", "successful", "solved", "converged", "optimal", "true", "yes", "c");
    private static final Set<String> SUMMARY = Set.of("total", "sum", "mean", "average", "geomean", "median");

    private final Path file;
    private final char delimiter;
    private final Csv.Row header;
    private final List<Csv.Row> rows;
    private final Cells cells;

    private CsvTable(Path file, Csv.Sheet sheet, Cells cells) {
        this.file = file;
        this.cells = cells;
        delimiter = sheet.delimiter();
        List<Csv.Row> table = sheet.rows().stream()
                .dropWhile(row -> row.cells().size() < 2 || row.cell(0).startsWith("# "))
                .toList();
        if (table.isEmpty()) {
            throw new ReportException(
                    file, 1, "expected a header such as 'problem,solver-a,solver-b' or 'problem,solver,seconds'");
        }
        header = table.get(0);
        rows = table.stream()
                .skip(1)
                .filter(row -> !row.cell(0).startsWith("# "))
                .toList();
        for (Csv.Row row : rows) {
            if (row.cells().size() > header.cells().size()) {
                throw new ReportException(
                        file,
                        row.line(),
                        "this row has " + row.cells().size() + " cells, but the header in line " + header.line()
                                + " has " + header.cells().size());
            }
            if (row.cells().equals(header.cells())) {
                throw new ReportException(file, row.line(), "the header is repeated here");
            }
        }
    }

    static void read(Path file, Optional<Metric> metric, Cells cells) {
        CsvTable table = new CsvTable(file, Csv.read(file), cells);
        if (table.header.columnOf(SOLVER).isPresent()) {
            table.readLong(metric);
        } else {
            table.readWide();
        }
    }

    private void readWide() {
        int names = header.columnOf(PROBLEM).orElse(0);
        // What stands before the names is an index, as pandas and R write one.
        int[] columns = IntStream.range(0, header.cells().size())
                .filter(j -> j > names || (j < names && !header.cell(j).isEmpty()))
                .toArray();
        if (header.columnOf(PROBLEM).isEmpty()
                && Arrays.stream(columns)
                        .anyMatch(j ->
                                NumberStyle.POINT.reads(header.cell(j)) || NumberStyle.COMMA.reads(header.cell(j)))) {
            throw new ReportException(
                    file,
                    header.line(),
                    "expected a header that names the solvers, but found numbers; if they are names, call the first column 'problem'");
        }
        NumberStyle style = NumberStyle.of(file, delimiter, rows, columns);
        for (Csv.Row row : rows) {
            requireProblem(row, names);
            if (Arrays.stream(columns).allMatch(j -> row.cell(j).isEmpty())) {
                cells.emptyRow(row.cell(names));
            }
            for (int j : columns) {
                if (!header.cell(j).isEmpty() || !row.cell(j).isEmpty()) {
                    cells.put(
                            file,
                            row.line(),
                            Csv.fromText(header.cell(j)),
                            row.cell(names),
                            style.cost(row.cell(j), file, row.line(), cells));
                }
            }
        }
    }

    private void readLong(Optional<Metric> metric) {
        int solver = header.columnOf(SOLVER).orElseThrow();
        int problem = header.columnOf(PROBLEM)
                .orElseThrow(() -> new ReportException(
                        file, header.line(), "a table with a column of solvers needs one called 'problem'"));
        int status = header.columnOf(STATUS).orElse(-1);
        int cost = costColumn(
                metric,
                IntStream.range(0, header.cells().size())
                        .filter(j -> j != solver
                                && j != problem
                                && j != status
                                && !header.cell(j).isEmpty())
                        .toArray());
        NumberStyle style = NumberStyle.of(file, delimiter, rows, new int[] {cost});
        for (Csv.Row row : rows) {
            requireProblem(row, problem);
            double value = status < 0 || succeeded(row, status)
                    ? style.cost(row.cell(cost), file, row.line(), cells)
                    : cells.failure(row.cell(status));
            cells.put(file, row.line(), Csv.fromText(row.cell(solver)), row.cell(problem), value);
        }
    }

    private int costColumn(Optional<Metric> metric, int[] candidates) {
        if (candidates.length == 1) {
            return candidates[0];
        }
        Set<String> wanted = metric.filter(chosen -> chosen != Metric.SECONDS)
                .map(chosen -> Set.of(chosen.toString()))
                .orElse(COST);
        int[] named = Arrays.stream(candidates)
                .filter(j -> wanted.contains(header.cell(j).toLowerCase(Locale.ROOT)))
                .toArray();
        if (named.length != 1) {
            throw new ReportException(
                    file,
                    header.line(),
                    "cannot tell which column is the cost; call exactly one '" + metric.orElse(Metric.SECONDS)
                            + "', or choose with --metric");
        }
        return named[0];
    }

    private boolean succeeded(Csv.Row row, int column) {
        String status = row.cell(column).toLowerCase(Locale.ROOT);
        if (NumberStyle.looksNumeric(status)) {
            if (header.cell(column).matches("(?i)success|solved") && status.matches("[01]")) {
                return status.equals("1");
            }
            throw new ReportException(
                    file,
                    row.line(),
                    "the status '" + status
                            + "' could mean success or failure; write words such as 'solved' and 'fail'");
        }
        return SUCCESS.contains(status);
    }

    private void requireProblem(Csv.Row row, int column) {
        if (SUMMARY.contains(row.cell(column).toLowerCase(Locale.ROOT)) && row.equals(rows.get(rows.size() - 1))) {
            throw new ReportException(
                    file,
                    row.line(),
                    "the last row, '" + row.cell(column)
                            + "', looks like a summary and not a problem; delete or rename it");
        }
    }
}
