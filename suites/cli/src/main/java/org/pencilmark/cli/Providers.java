package org.pencilmark.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;
import org.pencilmark.adapters.Adapters;
import org.pencilmark.adapters.Script;
import org.pencilmark.api.Provider;
import org.pencilmark.conformance.worker.JvmWorker;
import org.pencilmark.conformance.worker.ProviderException;
import org.pencilmark.conformance.worker.ProviderLoader;
import org.pencilmark.conformance.worker.ShellWords;
import org.pencilmark.datasets.io.Names;
import org.pencilmark.datasets.io.Resources;
import org.pencilmark.reference.CautionaryProvider;
import org.pencilmark.reference.ReferenceProvider;
import org.pencilmark.reports.ReportException;

/** Turns what a user gives for {@code --provider} into the command that starts its worker. */
final class Providers {
    static final String DEFAULT = "reference";

    private static final String EXEC = "exec:";
    private static final List<Provider> ON_JVM = Stream.concat(
                    Stream.of(new ReferenceProvider(), new CautionaryProvider()), Adapters.all().stream())
            .toList();

    private static @Nullable Path scripts;

    private Providers() {}

    static List<Provider> onJvm() {
        return ON_JVM;
    }

    static List<String> builtIn() {
        return Stream.concat(
                        ON_JVM.stream().map(Provider::name),
                        Arrays.stream(Script.values()).map(Script::id))
                .toList();
    }

    /** The built-in providers of other people's libraries. Those that are not installed are named to a listener. */
    static List<String> installedPeers(Consumer<String> missing) {
        List<String> peers =
                new ArrayList<>(Adapters.all().stream().map(Provider::name).toList());
        for (Script script : Script.values()) {
            if (script.interpreter().isPresent()) {
                peers.add(script.id());
            } else {
                missing.accept(script.id() + " is left out, since it needs " + script.needs());
            }
        }
        return peers;
    }

    static boolean isOnJvm(String spec) {
        return !spec.startsWith(EXEC) && script(spec).isEmpty();
    }

    /** The command of a provider's worker. One on the JVM runs the given main class. */
    static List<String> command(String spec, Class<?> jvmWorker) {
        if (spec.startsWith(EXEC)) {
            List<String> words = ShellWords.split(spec.substring(EXEC.length()));
            Subcommand.require(!words.isEmpty(), "--provider: exec: must be followed by a command");
            return words;
        }
        return script(spec).map(Providers::command).orElseGet(() -> JvmWorker.command(jvmWorker, location(spec)));
    }

    private static Optional<Script> script(String spec) {
        return Arrays.stream(Script.values())
                .filter(script -> script.id().equals(spec))
                .findFirst();
    }

    private static List<String> command(Script script) {
        return script.command(
                script.interpreter()
                        .orElseThrow(() ->
                                new ProviderException("the provider " + script.id() + " needs " + script.needs())),
                unpackedScripts());
    }

    private static String location(String spec) {
        for (Provider provider : ON_JVM) {
            if (provider.name().equals(spec)) {
                return ProviderLoader.location(provider.getClass());
            }
        }
        for (String path : spec.split(File.pathSeparator, -1)) {
            Subcommand.require(
                    new File(path).exists(),
                    path.matches(".*[/\\\\.].*")
                            ? "--provider: " + path + ": no such jar or class folder"
                            : "--provider: " + Names.unknown("provider", path, builtIn())
                                    + ", a jar, a class folder, or exec:COMMAND");
        }
        return spec;
    }

    /** The scripts are resources in a jar, so their interpreters get a copy that lasts as long as this JVM. */
    private static synchronized Path unpackedScripts() {
        if (scripts == null) {
            try {
                Path folder = Files.createTempDirectory("pencilmark-scripts");
                Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(folder)));
                NewFiles.write(folder, Resources.readFolder(Script.class, Script.FOLDER));
                scripts = folder;
            } catch (IOException e) {
                throw new ReportException("create a folder in", Path.of(System.getProperty("java.io.tmpdir")), e);
            }
        }
        return scripts;
    }

    private static void delete(Path folder) {
        try {
            PathUtils.deleteDirectory(folder);
        } catch (IOException e) {
            System.err.println("pencilmark: cannot delete " + folder);
        }
    }
}
