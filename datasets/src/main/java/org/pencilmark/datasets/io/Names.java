package org.pencilmark.datasets.io;

import java.util.Collection;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Words for names that are not known. */
public final class Names {
    private Names() {}

    /** A sentence that rejects a name, suggests a near one, and lists those that are known. */
    public static String unknown(String what, String name, Collection<String> known) {
        String suggestion = known.stream()
                .min(Comparator.comparingInt(candidate -> distance(name, candidate)))
                .filter(nearest -> distance(name, nearest) <= Math.max(nearest.length(), name.length()) / 3)
                .map(nearest -> " (did you mean '" + nearest + "'?)")
                .orElse("");
        return "unknown " + what + " " + quote(name) + suggestion
                + (known.isEmpty() ? "; there is none" : "; expected one of " + String.join(", ", known));
    }

    /** The start of a text, in quotes and on one line. */
    public static String quote(String text) {
        String start = text.length() > 60 ? text.substring(0, 60) + "..." : text;
        return "'" + start.replaceAll("\\p{Cntrl}", "?") + "'";
    }

    /** The edit distance, with letter case ignored. */
    private static int distance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 0; i < a.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < b.length(); j++) {
                int replaced = diagonal + (a.regionMatches(true, i, b, j, 1) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(replaced, Math.min(row[j], row[j + 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
