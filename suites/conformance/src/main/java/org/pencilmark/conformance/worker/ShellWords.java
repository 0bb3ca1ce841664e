package org.pencilmark.conformance.worker;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.util.ArrayList;
import java.util.List;

/** Splits and quotes commands as a POSIX shell does, without running one and without any expansion. */
public final class ShellWords {
    private static final boolean WINDOWS = File.separatorChar == '\\';

    private ShellWords() {}

    /** The words of a command. On Windows a backslash is an ordinary character, as its paths need. */
    public static List<String> split(String command) {
        List<String> words = new ArrayList<>();
        StringBuilder word = null;
        char quote = 0;
        for (int k = 0; k < command.length(); k++) {
            char c = command.charAt(k);
            if (quote == 0 && Character.isWhitespace(c)) {
                if (word != null) {
                    words.add(word.toString());
                }
                word = null;
                continue;
            }
            word = word == null ? new StringBuilder() : word;
            if (c == '\\'
                    && !WINDOWS
                    && k + 1 < command.length()
                    && (quote == 0 || (quote == '"' && "\"\\$`".indexOf(command.charAt(k + 1)) >= 0))) {
                word.append(command.charAt(++k));
            } else if (quote == 0 && (c == '"' || c == '\'')) {
                quote = c;
            } else if (quote != 0 && c == quote) {
                quote = 0;
            } else {
                word.append(c);
            }
        }
        if (quote != 0) {
            throw new ProviderException("a quotation mark is never closed in: " + command);
        }
        if (word != null) {
            words.add(word.toString());
        }
        return words;
    }

    /** A command that a shell splits into these words. */
    public static String join(List<String> words) {
        return words.stream().map(ShellWords::quote).collect(joining(" "));
    }

    public static String quote(String word) {
        if (word.matches("[\\w@%+=:,./-]+")) {
            return word;
        }
        return WINDOWS ? '"' + word.replace("\"", "\\\"") + '"' : "'" + word.replace("'", "'\\''") + "'";
    }
}
