package org.pencilmark.reports;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Numbers and names as reports show them, in every locale alike. */
public final class Text {
    private Text() {}

    /** A number to three digits, such as 30, 0.25 or 3.14e14. */
    public static String number(double x) {
        if (!Double.isFinite(x)) {
            return Double.toString(x);
        }
        BigDecimal rounded = new BigDecimal(x, new MathContext(3)).stripTrailingZeros();
        double size = Math.abs(rounded.doubleValue());
        return size == 0 || (size >= 1e-3 && size < 1e4)
                ? rounded.toPlainString()
                : String.format(Locale.ROOT, "%.2e", x).replaceFirst("\\.?0*e\\+?(-?)0*", "e$1");
    }

    /** Such as "1 trial" or "1,200 trials". */
    public static String count(long n, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", n, noun, n == 1 ? "" : "s");
    }

    public static String percent(double fraction) {
        return number(100 * fraction) + "%";
    }

    /** The text on one line, without the characters that steer a terminal or that XML forbids. */
    public static String oneLine(String text) {
        return text.replaceAll("\\s*\\R\\s*|\\t", " ").replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", "?");
    }

    /** Rows as lines of aligned columns. */
    public static String table(List<List<String>> rows) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        rows.forEach(row -> IntStream.range(0, row.size())
                .forEach(
                        j -> widths[j] = Math.max(widths[j], oneLine(row.get(j)).length())));
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            String line = IntStream.range(0, row.size())
                    .mapToObj(j -> oneLine(row.get(j))
                            + " ".repeat(widths[j] - oneLine(row.get(j)).length()))
                    .collect(joining("  "));
            text.append(line.stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
