package org.pencilmark.reports.tables;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pencilmark.reports.ReportException;
import org.pencilmark.reports.TextFiles;
import org.pencilmark.reports.profile.Contest;
import org.pencilmark.reports.profile.Metric;
import org.pencilmark.reports.profile.Profile;

/** Reads costs from CSV, perprof-py tables and JMH's JSON, and tells them apart by their content. */
public final class Tables {
    private Tables() {}

    /** Whether a file is one of Pencilmark's own results files, rather than a table. */
    public static boolean isResults(Path file) {
        return TextFiles.start(file).startsWith("{");
    }

    /**
     * Joins some tables into one contest.
     *
     * @param metric the column to take from a long CSV that has several; also the name of the cost
     */
    public static Contest read(List<Path> files, Optional<Metric> metric, Profile.Options options) {
        boolean allJmh = files.stream().allMatch(file -> TextFiles.start(file).startsWith("["));
        Cells cells = new Cells(
                metric.map(Metric::toString).orElse(allJmh ? "seconds" : options.maximize() ? "score" : "cost"));
        for (Path file : files) {
            String start = TextFiles.start(file);
            if (start.isEmpty()) {
                throw new ReportException(file + ": is empty");
            }
            if (start.startsWith("[")) {
                JmhJson.read(file, cells);
            } else if (PerprofTable.recognizes(file, start)) {
                PerprofTable.read(file, cells);
            } else {
                CsvTable.read(file, metric, cells);
            }
            cells.requireSomeFrom(file);
        }
        Stream<String> guesses = files.stream()
                .filter(TextFiles::isLegacy)
                .map(file -> file.getFileName()
                        + " is not UTF-8 and was read as Windows-1252; if names look wrong, save it as UTF-8.");
        return new Contest(
                "profile",
                List.of(Profile.of(cells.table(), options)),
                Stream.concat(cells.notes().stream(), guesses).toList());
    }
}
