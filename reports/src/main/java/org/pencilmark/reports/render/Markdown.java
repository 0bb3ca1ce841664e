package org.pencilmark.reports.render;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.pencilmark.reports.FailureGroup;
import org.pencilmark.reports.Overview;

/** A summary that suits a pull request. */
final class Markdown {
    private Markdown() {}

    static String of(Overview overview) {
        StringBuilder text = new StringBuilder("## Pencilmark\n\n**" + overview.headline() + "**\n\n");
        overview.warnings()
                .forEach(warning -> text.append("> ").append(escape(warning)).append("\n\n"));
        if (!overview.byLevel().isEmpty()) {
            text.append("| level | gate | trials |\n| --- | --- | --- |\n");
            overview.byLevel()
                    .forEach((level, tally) ->
                            text.append("| " + level + " | " + tally.outcome() + " | " + tally + " |\n"));
        }
        section(text, "Failures", overview.failures(), Markdown::failure);
        section(
                text,
                "Mended, and still in the baseline",
                overview.mended(),
                entry -> "- " + escape(entry.toString()) + "\n");
        section(
                text,
                "Known failures",
                overview.knownFailures(),
                group -> "- "
                        + escape(group.cause().solver().label() + ", "
                                + group.cause().id() + ": " + group.extent()) + "\n");
        return text.toString();
    }

    private static <T> void section(StringBuilder text, String title, List<T> items, Function<T, String> line) {
        if (!items.isEmpty()) {
            text.append("\n### ").append(title).append("\n\n");
            items.stream().limit(Terminal.MOST).map(line).forEach(text::append);
        }
        if (items.size() > Terminal.MOST) {
            text.append("\nThe full report has ")
                    .append(items.size() - Terminal.MOST)
                    .append(" more.\n");
        }
    }

    /** A code block, with a fence longer than any run of backticks inside it. */
    private static String failure(FailureGroup group) {
        String explanation = group.explanation();
        int longest = Pattern.compile("`+")
                .matcher(explanation)
                .results()
                .mapToInt(run -> run.group().length())
                .max()
                .orElse(0);
        String fence = "`".repeat(Math.max(3, longest + 1));
        return fence + "text\n" + explanation + "\n" + fence + "\n\n";
    }

    private static String escape(String text) {
        return Xml.escape(text).replaceAll("[\\\\`*_\\[\\]|~$@!]", "\\\\$0");
    }
}
