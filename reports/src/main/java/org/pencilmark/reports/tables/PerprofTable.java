package org.pencilmark.reports.tables;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pencilmark.reports.Csv;
import org.pencilmark.reports.ReportException;
import org.pencilmark.reports.Text;
import org.pencilmark.reports.TextFiles;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.error.YAMLException;

/** One solver's table for perprof-py: an optional YAML header, then rows of problem, exit flag and cost. */
final class PerprofTable {
    private static final Pattern SPACE = Pattern.compile("\\s+");
    private static final Set<String> KEYS = Set.of(
            "algname",
            "success",
            "free_format",
            "mintime",
            "maxtime",
            "col_name",
            "col_exit",
            "col_time",
            "col_fval",
            "col_primal",
            "col_dual");

    private final Path file;
    private final Map<?, ?> options;

    private PerprofTable(Path file, Map<?, ?> options) {
        this.file = file;
        this.options = options;
        for (Object key : options.keySet()) {
            if (!KEYS.contains(String.valueOf(key))) {
                throw new ReportException(
                        file,
                        1,
                        "the header has the unknown key '" + key + "'; expected some of " + new TreeSet<>(KEYS));
            }
        }
    }

    static boolean recognizes(Path file, String start) {
        return start.startsWith("---")
                || start.startsWith("#Name ")
                || file.toString().endsWith(".table")
                || start.lines().findFirst().orElse("").matches("[^\\s,;]+\\s+[cd]\\s+[+\\-.\\d].*");
    }

    static void read(Path file, Cells cells) {
        List<String> lines = TextFiles.read(file).lines().map(String::strip).toList();
        int first = (int) lines.stream().takeWhile(String::isEmpty).count();
        Map<?, ?> options = Map.of();
        if (first < lines.size() && lines.get(first).equals("---")) {
            int length = lines.subList(first + 1, lines.size()).indexOf("---");
            if (length < 0) {
                throw new ReportException(file, first + 1L, "the header is never closed by a second ---");
            }
            options = header(file, String.join("\n", lines.subList(first + 1, first + 1 + length)));
            first += length + 2;
        }
        new PerprofTable(file, options).readRows(lines, first, cells);
    }

    private void readRows(List<String> lines, int first, Cells cells) {
        String solver = text("algname", file.getFileName().toString().replaceFirst("\\.[^.]*$", ""));
        Set<String> success = Arrays.stream(text("success", "c").split("[,\\[\\]]"))
                .map(flag -> flag.strip().toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        boolean freeFormat = Boolean.parseBoolean(text("free_format", "false"));
        int name = column("col_name", 1);
        int exit = column("col_exit", 2);
        int time = column("col_time", 3);
        double least = number("mintime", 0);
        double most = number("maxtime", Double.POSITIVE_INFINITY);
        for (int k = first; k < lines.size(); k++) {
            String line = lines.get(k);
            if (line.startsWith("#Name ")) {
                solver = line.substring("#Name ".length()).strip();
            } else if (!line.isEmpty() && !line.startsWith("#")) {
                Csv.Row row = new Csv.Row(k + 1L, SPACE.splitAsStream(line).toList());
                String flag = row.cell(exit).toLowerCase(Locale.ROOT);
                boolean solved = success.contains(flag);
                if (flag.isEmpty() || (solved && row.cell(time).isEmpty())) {
                    throw new ReportException(file, row.line(), "this row has too few columns");
                }
                if (!solved && !freeFormat && !flag.equals("d")) {
                    throw new ReportException(
                            file,
                            row.line(),
                            "the exit flag '" + row.cell(exit)
                                    + "' is neither a success nor 'd'; list it under 'success', or set 'free_format: True'");
                }
                if (solved && row.cell(time).contains(",")) {
                    throw new ReportException(
                            file, row.line(), "'" + row.cell(time) + "' must have a decimal point, and no separators");
                }
                double cost =
                        solved ? NumberStyle.POINT.cost(row.cell(time), file, row.line(), cells) : cells.failure(flag);
                cells.put(
                        file,
                        row.line(),
                        solver,
                        row.cell(name),
                        cost < 0 || cost >= most ? Double.POSITIVE_INFINITY : Math.max(cost, least));
            }
        }
    }

    private static Map<?, ?> header(Path file, String yaml) {
        try {
            Object parsed = new Yaml(new SafeConstructor(new LoaderOptions())).load(yaml);
            if (parsed == null || parsed instanceof Map<?, ?>) {
                return parsed == null ? Map.of() : (Map<?, ?>) parsed;
            }
            throw new ReportException(file, 1, "the header must be lines of 'key: value'");
        } catch (YAMLException e) {
            throw new ReportException(
                    file, 1, "the header is not YAML: " + Text.oneLine(String.valueOf(e.getMessage())));
        }
    }

    private String text(String key, String fallback) {
        return Objects.toString(options.get(key), fallback);
    }

    private double number(String key, double fallback) {
        try {
            return Double.parseDouble(text(key, Double.toString(fallback)).replaceFirst("(?i)^\\.?inf$", "Infinity"));
        } catch (NumberFormatException e) {
            throw new ReportException(
                    file, 1, "'" + key + "' in the header must be a number, not '" + options.get(key) + "'");
        }
    }

    private int column(String key, int fallback) {
        double column = number(key, fallback);
        if (!(column >= 1) || column != Math.rint(column)) {
            throw new ReportException(file, 1, "'" + key + "' in the header must be a column, counted from 1");
        }
        return (int) column - 1;
    }
}
