package org.pencilmark.reports;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Known failures, which do not fail the gate. The file is a sorted table with a line for each, so that it diffs well. */
public final class Baseline {
    public static final Baseline EMPTY = new Baseline(List.of());

    private static final String TITLE = "# Pencilmark baseline format 1";
    private static final Pattern FORMAT = Pattern.compile("(?i)# *Pencilmark baseline format (\\d+)");
    private static final List<String> COLUMNS = List.of("provider", "solver", "kind", "case", "check");

    /** By the lower-case form of each entry, since spreadsheets and people change letter case. */
    private final SortedMap<String, Entry> entries = new TreeMap<>();

    private final Set<String> excused;

    /**
     * One known failure.
     *
     * @param source the id of a case or of a generator
     * @param cause the id of a check, or the verdict {@code unsolved}, {@code crash} or {@code timeout}
     */
    public record Entry(SolverName solver, String source, String cause) {
        static Stream<Entry> of(Trial trial) {
            return trial.causes().stream().map(cause -> new Entry(trial.solverName(), trial.source(), cause));
        }

        private String subject() {
            return String.join("\n", solver.provider(), solver.id(), solver.kind(), source)
                    .toLowerCase(Locale.ROOT);
        }

        private String key() {
            return subject() + "\n" + cause.toLowerCase(Locale.ROOT);
        }

        @Override
        public String toString() {
            return solver.label() + " on " + source + ": " + cause;
        }
    }

    public Baseline(Collection<Entry> known) {
        this(known, Set.of());
    }

    private Baseline(Collection<Entry> known, Set<String> excused) {
        known.forEach(entry -> entries.put(entry.key(), entry));
        this.excused = Set.copyOf(excused);
    }

    public static Baseline read(Path file) {
        List<Entry> known = new ArrayList<>();
        int[] columns = null;
        for (Csv.Row row : Csv.read(file).rows()) {
            Matcher format = FORMAT.matcher(row.cell(0));
            if (format.matches() && !format.group(1).equals("1")) {
                throw new ReportException(
                        file, row.line(), "this version of Pencilmark reads format 1, not " + format.group(1));
            }
            if (row.cell(0).startsWith("#") || (columns == null && row.cells().size() == 1)) {
                continue;
            }
            if (columns == null) {
                columns = COLUMNS.stream()
                        .mapToInt(name -> row.columnOf(Set.of(name))
                                .orElseThrow(() -> new ReportException(
                                        file,
                                        row.line(),
                                        "the header has no column '" + name + "'; a baseline's are "
                                                + String.join(", ", COLUMNS))))
                        .toArray();
            } else {
                known.add(entry(file, row, columns));
            }
        }
        if (columns == null && !TextFiles.read(file).lines().allMatch(line -> line.isBlank() || line.startsWith("#"))) {
            throw new ReportException(file, 1, "a baseline needs the header " + String.join(",", COLUMNS));
        }
        return new Baseline(known);
    }

    /** This baseline, which also knows every failure of some providers. Its file says nothing of them. */
    public Baseline excusing(Set<String> providers) {
        return new Baseline(entries.values(), providers);
    }

    /** Whether a trial failed, and only in ways that are listed or excused. */
    public boolean knows(Trial trial) {
        return trial.verdict().failsGate()
                && (excused.contains(trial.provider())
                        || Entry.of(trial).allMatch(entry -> entries.containsKey(entry.key())));
    }

    /** The entries whose case or generator was judged in some trials, and did not fail in that way. */
    public List<Entry> mendedIn(List<Trial> trials) {
        Set<String> judged = trials.stream()
                .filter(trial -> trial.verdict() != Verdict.SKIPPED)
                .map(trial -> new Entry(trial.solverName(), trial.source(), "").subject())
                .collect(Collectors.toSet());
        Set<String> failing = trials.stream().flatMap(Entry::of).map(Entry::key).collect(Collectors.toSet());
        return entries.values().stream()
                .filter(entry -> judged.contains(entry.subject()) && !failing.contains(entry.key()))
                .toList();
    }

    /** This baseline with the failures of some trials added, and the given entries dropped. */
    public Baseline updated(List<Trial> trials, List<Entry> mended) {
        Baseline result = new Baseline(Stream.concat(
                        entries.values().stream(),
                        trials.stream()
                                .filter(trial -> !excused.contains(trial.provider()))
                                .flatMap(Entry::of))
                .toList());
        mended.forEach(entry -> result.entries.remove(entry.key()));
        return result;
    }

    public List<Entry> entries() {
        return List.copyOf(entries.values());
    }

    public void write(Path file) {
        StringBuilder text = new StringBuilder(TITLE + "\n" + Csv.line(COLUMNS.toArray()));
        for (Entry entry : entries.values()) {
            SolverName solver = entry.solver();
            text.append(Csv.line(Stream.of(solver.provider(), solver.id(), solver.kind(), entry.source(), entry.cause())
                    .map(Csv::asText)
                    .toArray()));
        }
        OutputFolder.replace(file, text.toString());
    }

    private static Entry entry(Path file, Csv.Row row, int[] columns) {
        List<String> cells =
                Arrays.stream(columns).mapToObj(row::cell).map(Csv::fromText).toList();
        if (cells.contains("")) {
            throw new ReportException(file, row.line(), "the column '" + COLUMNS.get(cells.indexOf("")) + "' is empty");
        }
        return new Entry(new SolverName(cells.get(0), cells.get(1), cells.get(2)), cells.get(3), cells.get(4));
    }
}
