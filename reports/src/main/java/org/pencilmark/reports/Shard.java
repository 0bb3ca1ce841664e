package org.pencilmark.reports;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One of {@code count} parts of a run, counted from 0. */
public record Shard(int index, int count) {
    public static final Shard WHOLE = new Shard(0, 1);

    public Shard {
        if (index < 0 || index >= count) {
            throw new IllegalArgumentException("a shard I/N needs 0 <= I < N, not " + index + "/" + count);
        }
    }

    /** Reads {@code I/N}. */
    public static Shard parse(String text) {
        Matcher parts = Pattern.compile("(\\d{1,6})/(\\d{1,6})").matcher(text.strip());
        if (!parts.matches()) {
            throw new IllegalArgumentException("expected I/N, such as 0/4, but found '" + text + "'");
        }
        return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    }

    /** Whether this part has the problem at a position in its kind's list. Problems are dealt out in turn. */
    public boolean holds(int position) {
        return position % count == index;
    }

    @Override
    public String toString() {
        return index + "/" + count;
    }
}
