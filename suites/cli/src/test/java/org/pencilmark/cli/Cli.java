package org.pencilmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Assumptions;
import org.pencilmark.adapters.Script;
import org.pencilmark.reports.ResultsFile;
import org.pencilmark.reports.Trial;

/** One run of the command, in this JVM. */
record Cli(int exit, String out, String err) {

    static Cli run(Object... words) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = Pencilmark.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(words).map(Object::toString).toArray(String[]::new));
        return new Cli(exit, out.toString(), err.toString());
    }

    /** Starts the command in a JVM of its own. */
    static Process start(List<String> jvmOptions, Object... words) throws IOException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(jvmOptions);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Pencilmark.class.getName()));
        Arrays.stream(words).map(Object::toString).forEach(command::add);
        return new ProcessBuilder(command).redirectErrorStream(true).start();
    }

    /** The interpreter of a script provider. Without one the test is skipped, unless the runtimes are required. */
    static String interpreter(Script script) {
        Optional<String> found = script.interpreter();
        Assumptions.assumeTrue(
                found.isPresent() || Boolean.getBoolean("pencilmark.requireRuntimes"),
                script.id() + " needs " + script.needs());
        return found.orElseThrow(() -> new AssertionError(script.id() + " needs " + script.needs()));
    }

    static List<Trial> trials(Path out) {
        return ResultsFile.read(out.resolve(ResultsFile.NAME)).trials();
    }

    Cli exits(int code) {
        assertThat(exit).as("%s%s", out, err).isEqualTo(code);
        return this;
    }
}
