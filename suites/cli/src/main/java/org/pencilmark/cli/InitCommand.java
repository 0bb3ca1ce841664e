package org.pencilmark.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.pencilmark.adapters.Script;
import org.pencilmark.conformance.worker.ShellWords;
import org.pencilmark.datasets.io.Resources;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "init",
        description = "Writes a working provider to start from, with the kit that it needs.",
        footer = {"  pencilmark init python my-solver", "  pencilmark init java my-solver"})
final class InitCommand extends Subcommand {
    enum Language {
        JAVA,
        PYTHON,
        OCTAVE
    }

    @Parameters(index = "0", paramLabel = "LANGUAGE", description = "java, python or octave.")
    private Language language;

    @Parameters(index = "1", paramLabel = "DIR", description = "The folder to write to.")
    private Path folder;

    @Override
    public Integer call() {
        String name = language.name().toLowerCase(Locale.ROOT);
        Map<String, String> files = Resources.readFolder(InitCommand.class, "templates/" + name);
        files.replaceAll((file, text) -> text.replace("@VERSION@", Pencilmark.version()));
        Resources.readFolder(Script.class, Script.FOLDER).forEach((file, text) -> {
            if (file.startsWith(name + "/pencilmark")) {
                files.put(file.substring(name.length() + 1), text);
            }
        });
        NewFiles.write(folder, files);
        out().println("Wrote " + String.join(", ", files.keySet()) + " to " + folder + ". Now run:");
        nextSteps().forEach(words -> out().println("  " + ShellWords.join(words)));
        return Pencilmark.PASSED;
    }

    private List<List<String>> nextSteps() {
        return switch (language) {
            case JAVA ->
                List.of(
                        List.of("mvn", "-f", folder.toString(), "test"),
                        check(folder.resolve("target").resolve("classes").toString()));
            case PYTHON ->
                List.of(check("exec:"
                        + ShellWords.join(
                                List.of("python3", folder.resolve("provider.py").toString()))));
            case OCTAVE ->
                List.of(check("exec:"
                        + ShellWords.join(List.of(
                                "octave-cli",
                                "--quiet",
                                "--no-history",
                                folder.resolve("provider.m").toString()))));
        };
    }

    private static List<String> check(String provider) {
        return List.of(Pencilmark.launcher(), "check", "--provider", provider);
    }
}
