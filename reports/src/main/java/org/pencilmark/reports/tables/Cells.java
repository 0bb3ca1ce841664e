package org.pencilmark.reports.tables;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.pencilmark.reports.ReportException;
import org.pencilmark.reports.profile.CostTable;

/** The cells of the tables read so far. None may be given twice. */
final class Cells {
    private final CostTable.Builder table;
    private final Set<Path> sources = new HashSet<>();
    private final SortedSet<String> failureWords = new TreeSet<>();
    private final SortedSet<String> emptyRows = new TreeSet<>();

    Cells(String measure) {
        table = new CostTable.Builder(measure);
    }

    void put(Path file, long line, String solver, String problem, double cost) {
        if (solver.isEmpty() || problem.isEmpty()) {
            throw new ReportException(file, line, "the " + (solver.isEmpty() ? "solver" : "problem") + " has no name");
        }
        if (table.has(solver, problem)) {
            throw new ReportException(
                    file, line, "'" + solver + "' already has a cost for the problem '" + problem + "'");
        }
        table.put(solver, CostTable.Item.named(problem), cost);
        sources.add(file);
    }

    /** The cost of a failure. Its word is remembered, so that the reader can see what was counted as one. */
    double failure(String word) {
        if (!word.isEmpty()) {
            failureWords.add(word.toLowerCase(Locale.ROOT));
        }
        return Double.POSITIVE_INFINITY;
    }

    /** Remembers a row that has only a name, since it may be a footnote and not a problem. */
    void emptyRow(String name) {
        emptyRows.add(name);
    }

    void requireSomeFrom(Path file) {
        if (!sources.contains(file)) {
            throw new ReportException(file + ": has no row of costs");
        }
    }

    CostTable table() {
        return table.build();
    }

    List<String> notes() {
        return Stream.concat(
                        listing("Counted as failures", failureWords),
                        listing("Rows with no cost, counted as problems that nobody solves", emptyRows))
                .toList();
    }

    private static Stream<String> listing(String heading, Set<String> words) {
        String first = words.stream().limit(12).map(word -> "'" + word + "'").collect(joining(", "));
        return words.isEmpty()
                ? Stream.empty()
                : Stream.of(heading + ": " + first + (words.size() > 12 ? " and others." : "."));
    }
}
