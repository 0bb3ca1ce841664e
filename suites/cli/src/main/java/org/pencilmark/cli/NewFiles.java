package org.pencilmark.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import org.pencilmark.reports.ReportException;

/** Writes files that must not exist yet. */
final class NewFiles {
    private NewFiles() {}

    /** Writes each text under its relative name, or none if one of the names is taken. */
    static void write(Path folder, Map<String, String> texts) {
        texts.keySet()
                .forEach(name -> Subcommand.require(
                        !Files.exists(folder.resolve(name)),
                        folder.resolve(name) + " exists already, so nothing was written"));
        texts.forEach((name, text) -> {
            Path file = folder.resolve(name);
            try {
                Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
                Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
            } catch (IOException e) {
                throw new ReportException("write", file, e);
            }
        });
    }
}
