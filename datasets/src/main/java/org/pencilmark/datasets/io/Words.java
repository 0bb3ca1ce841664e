package org.pencilmark.datasets.io;

import java.util.stream.LongStream;

/** The words of a text file, one after another, each with its line. */
final class Words {
    private final String name;
    private final String text;
    private final String commentMarks;
    private int position;
    private int line = 1;
    private int lineOfLastWord = 1;

    /** Reads a text in which each of the given characters starts a comment that runs to the end of its line. */
    Words(String name, String text, String commentMarks) {
        this.name = name;
        this.text = text;
        this.commentMarks = commentMarks;
    }

    boolean hasNext() {
        for (boolean comment = false; position < text.length(); position++) {
            char c = text.charAt(position);
            comment = c != '\n' && (comment || commentMarks.indexOf(c) >= 0);
            if (c == '\n') {
                line++;
            } else if (!comment && !isBlank(c)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the last word was the last on its line. */
    boolean endsLine() {
        return !hasNext() || line > lineOfLastWord;
    }

    String next(String what) {
        if (!hasNext()) {
            throw fault("the file ends where " + what + " was expected");
        }
        int start = position;
        while (position < text.length() && !isBlank(text.charAt(position))) {
            position++;
        }
        lineOfLastWord = line;
        return text.substring(start, position);
    }

    double real(String what) {
        String word = next(what);
        return Numerals.real(word).orElseThrow(() -> fault("expected " + what + ", but found " + Names.quote(word)));
    }

    long whole(String what) {
        double value = real(what);
        if (value != Math.rint(value) || Double.isInfinite(value)) {
            throw fault("expected " + what + ", but found " + value);
        }
        return (long) value;
    }

    /** Reads so many numbers. Memory grows with what is there, not with what a header claims. */
    double[] reals(long count, String what) {
        return LongStream.iterate(0, k -> k < count, k -> k + 1)
                .mapToDouble(k -> real(what))
                .toArray();
    }

    /** Blames the line of the last word if a matrix is beyond the limits. */
    void requireWithinLimits(long rows, long cols, long entries) {
        try {
            Limits.requireMatrix(rows, cols, entries);
        } catch (IllegalArgumentException e) {
            throw fault(String.valueOf(e.getMessage()));
        }
    }

    InputException fault(String cause) {
        return InputException.at(name, lineOfLastWord, cause);
    }

    static boolean isBlank(char c) {
        return c <= ' ' ? Character.isWhitespace(c) || c == 0x1a : Character.isSpaceChar(c);
    }
}
