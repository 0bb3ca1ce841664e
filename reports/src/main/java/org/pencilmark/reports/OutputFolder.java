package org.pencilmark.reports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/**
 * The folder that a run writes to. It lists the files that are Pencilmark's own in {@code .pencilmark-files}, and never
 * replaces or moves any other.
 */
public final class OutputFolder {
    /** Where the files of the run before are kept. */
    public static final String PREVIOUS = "previous";

    private static final String LIST = ".pencilmark-files";

    private final Path folder;
    private final Set<String> own = new TreeSet<>();

    public OutputFolder(Path folder) {
        this.folder = folder;
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new ReportException("create the folder", folder, e);
        }
        if (Files.exists(folder.resolve(LIST))) {
            TextFiles.read(folder.resolve(LIST))
                    .lines()
                    .filter(name -> name.matches("[\\w.-]+(/[\\w.-]+)*") && !name.contains(".."))
                    .forEach(own::add);
        }
    }

    /** Text as part of a file name that is safe on every system. */
    public static String safeName(String text) {
        String safe = text.replaceAll("[^A-Za-z0-9_-]+", "_");
        return safe.equals(text) && safe.length() <= 60 && !safe.isEmpty()
                ? safe
                : safe.substring(0, Math.min(safe.length(), 40)) + "_" + Integer.toHexString(text.hashCode());
    }

    public Path path(String name) {
        return folder.resolve(name);
    }

    /** Throws unless each of these names is free or one of our own. */
    public synchronized void requireFree(String... names) {
        for (String name : names) {
            if (!own.contains(name) && Files.exists(path(name))) {
                throw new ReportException(
                        path(name) + " exists, and Pencilmark did not write it; move it, or choose another --out");
            }
        }
    }

    /** Takes a name for a file that the caller writes. */
    public synchronized Path claim(String name) {
        requireFree(name);
        Path parent = path(name).resolveSibling("");
        try {
            Files.createDirectories(parent);
        } catch (IOException e) {
            throw new ReportException("create the folder", parent, e);
        }
        if (own.add(name)) {
            saveList();
        }
        return path(name);
    }

    public Path write(String name, String text) {
        return replace(claim(name), text);
    }

    /**
     * Moves our files to {@code previous/}, in place of our files there.
     *
     * @param stays picks the names that are left where they are
     * @return whether any file was moved
     */
    public synchronized boolean setAside(Predicate<String> stays) {
        own.removeIf(name -> !Files.exists(path(name)));
        List<String> moved = own.stream()
                .filter(name -> !name.startsWith(PREVIOUS + "/") && !stays.test(name))
                .toList();
        if (moved.isEmpty()) {
            return false;
        }
        moved.forEach(name -> requireFree(PREVIOUS + "/" + name));
        try {
            for (String name :
                    own.stream().filter(old -> old.startsWith(PREVIOUS + "/")).toList()) {
                Files.delete(path(name));
                own.remove(name);
            }
            for (String name : moved) {
                Files.move(path(name), claim(PREVIOUS + "/" + name));
                own.remove(name);
            }
        } catch (IOException e) {
            throw new ReportException("move the earlier run to", path(PREVIOUS), e);
        }
        saveList();
        return true;
    }

    /** Writes a file whole or not at all, so that a full disk cannot cost its old content. */
    static Path replace(Path file, String text) {
        Path draft = file.resolveSibling(
                "." + file.getFileName() + "." + ProcessHandle.current().pid() + ".part");
        try {
            try {
                Files.write(draft, text.getBytes(UTF_8));
                return Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw new ReportException("write", file, e);
        }
    }

    private void saveList() {
        replace(folder.resolve(LIST), own.stream().map(name -> name + "\n").collect(joining()));
    }
}
