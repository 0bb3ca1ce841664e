package org.pencilmark.adapters;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A provider that runs in Python or Octave. Its sources are the resources in {@link #FOLDER}, beside this class. */
public enum Script {
    SCIPY("Python 3 with NumPy and SciPy (Debian: python3-scipy)", "import numpy, scipy"),
    OCTAVE("GNU Octave with its control package (Debian: octave octave-control)", "pkg load control"),
    SICONOS(
            "Python 3 with NumPy, and Siconos Numerics 4.4 (Debian: python3-numpy libsiconos-numerics7)",
            "import ctypes, numpy; ctypes.CDLL('libsiconos_numerics.so.7')"),
    SLICOT(
            "Python 3 with NumPy, and SLICOT 5.0 (Debian: python3-numpy libslicot0)",
            "import ctypes, numpy; ctypes.CDLL('libslicot.so.0')");

    /** Holds the kits, and the providers built on them. */
    public static final String FOLDER = "scripts";

    private final String needs;
    private final String probe;

    Script(String needs, String probe) {
        this.needs = needs;
        this.probe = probe;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** What must be installed, and how to name its interpreter. */
    public String needs() {
        return needs + "; " + variable() + " names the interpreter if it is not on the path";
    }

    /** The first interpreter that has what this provider needs. */
    public Optional<String> interpreter() {
        String chosen = System.getenv(variable());
        List<String> candidates = chosen != null
                ? List.of(chosen)
                : this == OCTAVE ? List.of("octave-cli", "octave") : List.of("python3", "/usr/bin/python3", "python");
        return candidates.stream().filter(this::passesProbe).findFirst();
    }

    /** The command that serves this provider, from a copy of {@link #FOLDER}. */
    public List<String> command(String interpreter, Path copy) {
        return this == OCTAVE
                ? octave(
                        interpreter,
                        copy.resolve("octave").resolve("octave_provider.m").toString())
                : List.of(
                        interpreter,
                        "-B",
                        copy.resolve("python").resolve("serve.py").toString(),
                        id() + "_provider");
    }

    private String variable() {
        return this == OCTAVE ? "PENCILMARK_OCTAVE" : "PENCILMARK_PYTHON";
    }

    private static List<String> octave(String interpreter, String... arguments) {
        return Stream.concat(
                        Stream.of(interpreter, "--quiet", "--no-history", "--no-init-file", "--no-line-editing"),
                        Stream.of(arguments))
                .toList();
    }

    private boolean passesProbe(String interpreter) {
        try {
            Process process = new ProcessBuilder(
                            this == OCTAVE ? octave(interpreter, "--eval", probe) : List.of(interpreter, "-c", probe))
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            try {
                return process.waitFor(60, TimeUnit.SECONDS) && process.exitValue() == 0;
            } finally {
                process.destroyForcibly();
            }
        } catch (IOException notInstalled) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
