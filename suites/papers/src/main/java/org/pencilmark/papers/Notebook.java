package org.pencilmark.papers;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pencilmark.api.Complex;
import org.pencilmark.datasets.io.Display;
import org.pencilmark.reports.Figure;
import org.pencilmark.reports.OutputFolder;
import org.pencilmark.reports.Text;
import org.pencilmark.reports.profile.Contest;
import org.pencilmark.reports.render.FigureSvg;
import org.pencilmark.reports.render.Reports;

/** What an experiment finds. Every agreement in it is computed, never stated. */
public final class Notebook {
    private final Settings settings;
    private final List<Row> rows = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();
    private final Map<String, Figure> figures = new LinkedHashMap<>();
    private final List<Contest> contests = new ArrayList<>();

    /**
     * How much to run.
     *
     * @param full whether to run the rows that take minutes, besides the quick ones
     * @param data a folder with the matrices that cannot ship with Pencilmark
     */
    public record Settings(boolean full, Optional<Path> data) {
        public static final Settings QUICK = new Settings(false, Optional.empty());
    }

    /**
     * One figure of a paper, beside ours.
     *
     * @param dispute why they are not expected to agree; empty where they are
     */
    public record Row(String claim, String paper, String ours, boolean agrees, String dispute) {
        /** Whether a figure that we do reproduce has stopped agreeing. */
        public boolean isRegression() {
            return !agrees && dispute.isEmpty();
        }
    }

    Notebook(Settings settings) {
        this.settings = settings;
    }

    public Settings settings() {
        return settings;
    }

    /** Records a figure that must agree with the paper's. Numbers are shown to four digits. */
    public void compare(String claim, Object paper, Object ours, boolean agrees) {
        disputed(claim, paper, ours, agrees, "");
    }

    /** Records a figure that is known not to reproduce, or not always, with the reason. */
    public void disputed(String claim, Object paper, Object ours, boolean agrees, String why) {
        rows.add(new Row(claim, text(paper), text(ours), agrees, why));
    }

    /** Adds a sentence below the table, such as what was left out and how to run it. */
    public void remark(String sentence) {
        remarks.add(sentence);
    }

    /** Adds a plot, which is saved as NAME.svg. */
    public void plot(String name, Figure figure) {
        figures.put(name, figure);
    }

    /** Adds a performance profile, which is saved as {@code bench} saves one. */
    public void profile(Contest contest) {
        contests.add(contest);
    }

    public List<Row> rows() {
        return List.copyOf(rows);
    }

    /** The table, and the remarks. */
    public String describe() {
        List<List<String>> table = new ArrayList<>(List.of(List.of("claim", "paper", "ours", "agree")));
        rows.forEach(row -> table.add(List.of(
                row.claim,
                row.paper,
                row.ours,
                row.agrees ? "yes" : row.isRegression() ? "NO" : "no: " + row.dispute)));
        return Text.table(table) + remarks.stream().map(remark -> remark + "\n").collect(joining());
    }

    public boolean hasFiles() {
        return !figures.isEmpty() || !contests.isEmpty();
    }

    /** Writes the plots and profiles, and returns the paths to look at. */
    public List<Path> save(OutputFolder out) {
        List<Path> paths = new ArrayList<>();
        figures.forEach(
                (name, figure) -> paths.add(out.write(OutputFolder.safeName(name) + ".svg", FigureSvg.of(figure))));
        if (!contests.isEmpty()) {
            paths.add(Reports.write(out, contests, true));
        }
        return paths;
    }

    private static String text(Object value) {
        return value instanceof Double number
                ? Display.number(number)
                : value instanceof Complex z ? Display.number(z) : value.toString();
    }
}
