package org.pencilmark.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pencilmark.conformance.worker.ShellWords;
import org.pencilmark.datasets.io.InputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command has: its streams, and a way to refuse the user's words. Its result is the exit code. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    final PrintWriter out() {
        return spec.commandLine().getOut();
    }

    final PrintWriter err() {
        return spec.commandLine().getErr();
    }

    /** The command as the user could type it again. */
    final String asTyped() {
        return ShellWords.join(Stream.concat(
                        Stream.of(Pencilmark.launcher()), spec.commandLine().getParseResult().originalArgs().stream())
                .toList());
    }

    static int exitCode(boolean passed) {
        return passed ? Pencilmark.PASSED : Pencilmark.FAILED;
    }

    static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new InputException(otherwise);
        }
    }

    /** Runs a look-up whose {@link IllegalArgumentException} is the user's mistake, at the place that is named. */
    static <T> T given(String place, Supplier<T> lookUp) {
        try {
            return lookUp.get();
        } catch (IllegalArgumentException e) {
            throw new InputException(place + ": " + e.getMessage());
        }
    }

    static Duration seconds(String option, double seconds) {
        require(seconds > 0 && seconds <= 1e7, option + " must be a positive number of seconds, up to 1e7");
        return Duration.ofMillis((long) Math.ceil(1000 * seconds));
    }
}
