package org.pencilmark.cli;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Tags;
import org.pencilmark.conformance.judge.Suite;
import org.pencilmark.conformance.judge.Suites;
import org.pencilmark.conformance.run.Selection;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Level;
import org.pencilmark.datasets.io.CaseFiles;
import org.pencilmark.datasets.io.Names;
import org.pencilmark.reports.Shard;
import picocli.CommandLine.Option;

/** The options that choose cases. */
final class CaseOptions {
    @Option(names = "--kind", paramLabel = "KIND", split = ",", description = "Only this kind of problem. Repeatable.")
    private List<String> kinds = new ArrayList<>();

    @Option(
            names = "--tags",
            paramLabel = "EXPR",
            description = "Only the cases that match, as in 'real & !defective'.")
    private Tags tags = Tags.ALL;

    @Option(
            names = "--level",
            paramLabel = "LEVEL",
            description = "The hardest cases: ordinary, hard or extreme. A run's default is hard.")
    private @Nullable Level level;

    @Option(
            names = "--cases",
            paramLabel = "PATH",
            description =
                    "A case file, a folder of them, or the id of a curated case, in place of the built-in cases. Repeatable.")
    private List<Path> paths = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the generators. Default: ${DEFAULT-VALUE}.")
    private long seed = Selection.DEFAULT_SEED;

    @Option(
            names = "--tries",
            paramLabel = "N",
            description = "How many cases each generator draws. A run's default is 25.")
    private @Nullable Integer tries;

    List<Suite<?, ?>> suites() {
        Set<Suite<?, ?>> chosen = kinds.stream()
                .map(kind -> Subcommand.given("--kind", () -> Suites.named(kind)))
                .collect(Collectors.toSet());
        return Suites.all().stream()
                .filter(suite -> chosen.isEmpty() || chosen.contains(suite))
                .toList();
    }

    boolean hasOwnCases() {
        return !paths.isEmpty();
    }

    /** The selected cases that stand by themselves, without a relation: all curated ones unless the options say otherwise. */
    List<Case<?>> stored() {
        Selection selection = selection(Shard.WHOLE, 0, Level.EXTREME);
        return suites().stream()
                .<Case<?>>flatMap(suite -> selection.cases(suite).stream())
                .filter(given -> hasOwnCases() || given.relation().isEmpty())
                .toList();
    }

    Selection selection(Shard shard, int defaultTries, Level defaultLevel) {
        int count = requireNonNullElse(tries, defaultTries);
        Subcommand.require(count >= 0 && count <= 1_000_000, "--tries must be from 0 to 1000000");
        Optional<List<Case<?>>> own = hasOwnCases() ? Optional.of(readCases()) : Optional.empty();
        Set<String> known = new TreeSet<>();
        suites().forEach(suite -> known.addAll(suite.kind().tags().keySet()));
        own.orElse(List.of()).forEach(given -> known.addAll(given.tags()));
        tags.names()
                .forEach(tag -> Subcommand.require(known.contains(tag), "--tags: " + Names.unknown("tag", tag, known)));
        return new Selection(tags, requireNonNullElse(level, defaultLevel), seed, count, shard, own);
    }

    /** Cases that share an id, as two failures of one generator may, are told apart by their files. */
    private List<Case<?>> readCases() {
        Map<Path, Case<?>> files = new LinkedHashMap<>();
        paths.forEach(path ->
                files.putAll(ProblemOptions.builtIn(path.toString().replace(File.separatorChar, '/'))
                        .map(given -> Map.<Path, Case<?>>of(path, given))
                        .orElseGet(() -> CaseFiles.readAll(path))));
        Map<String, Long> uses = files.values().stream().collect(groupingBy(Case::id, Collectors.counting()));
        List<Case<?>> cases = new ArrayList<>();
        files.forEach((file, given) -> {
            given.relation()
                    .ifPresent(relation -> Subcommand.given(
                            file + ": relation",
                            () -> Suites.named(given.kind().id()).relation(relation.id())));
            cases.add(uses.getOrDefault(given.id(), 0L) > 1 ? given.named(given.id() + " (" + file + ")") : given);
        });
        return cases;
    }
}
