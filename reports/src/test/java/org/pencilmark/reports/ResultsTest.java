package org.pencilmark.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pencilmark.reports.Samples.trial;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultsTest {
    @TempDir
    Path folder;

    private Path write(String name, Shard shard, String... cases) {
        Path file = folder.resolve(name);
        try (ResultsFile results = ResultsFile.create(file, Samples.run(shard))) {
            Arrays.stream(cases)
                    .forEach(id -> results.append(trial("s", id, Verdict.WRONG).build()));
            results.finish();
        }
        return file;
    }

    @Test
    void aFileCutOffAnywhereOpensAndResumes() throws IOException {
        byte[] whole = Files.readAllBytes(write("whole", Shard.WHOLE, "a", "bé"));
        int secondTrial = new String(whole, StandardCharsets.ISO_8859_1).lastIndexOf('\n', whole.length - 2) + 1;
        for (int length = secondTrial; length <= whole.length; length++) {
            Path cut = Files.write(folder.resolve("cut"), Arrays.copyOf(whole, length));
            List<Trial> kept = ResultsFile.read(cut).trials();
            assertThat(kept)
                    .hasSize(length >= whole.length - 1 ? 2 : 1)
                    .first()
                    .isEqualTo(trial("s", "a", Verdict.WRONG).build());
            try (ResultsFile resumed = ResultsFile.resume(cut)) {
                resumed.append(trial("s", "c", Verdict.PASS).build());
            }
            assertThat(ResultsFile.read(cut).trials()).hasSize(kept.size() + 1);
        }
    }

    @Test
    void aRunThatWasKilledDoesNotPass() {
        Path file = folder.resolve("killed");
        try (ResultsFile results = ResultsFile.create(file, Samples.run(Shard.WHOLE))) {
            results.append(trial("s", "a", Verdict.PASS).build());
        }
        Overview killed = new Overview(ResultsFile.read(file), List.of());
        assertThat(killed.passes()).isFalse();
        assertThat(killed.headline()).startsWith("INCOMPLETE");

        try (ResultsFile resumed = ResultsFile.resume(file)) {
            resumed.finish();
        }
        assertThat(new Overview(ResultsFile.read(file), List.of()).passes()).isTrue();
    }

    @Test
    void damageBeforeTheEndIsAnError() throws IOException {
        Path file = write("r", Shard.WHOLE, "a", "b");
        Files.writeString(file, Files.readString(file).replaceFirst("wrong", "wring"));
        assertThatThrownBy(() -> ResultsFile.read(file))
                .hasMessageContaining("line 2: not a trial: the field 'verdict'");
    }

    @Test
    void mergingNamesMissingShardsAndRefusesRepeats() {
        Function<List<Path>, Results> merge =
                files -> Results.merge(files.stream().collect(Collectors.toMap(file -> file, ResultsFile::read)));
        Path first = write("0", new Shard(0, 3), "a");
        assertThat(new Overview(merge.apply(List.of(first, write("2", new Shard(2, 3), "c"))), List.of()).warnings())
                .containsExactly("Missing shards: 1/3.");
        assertThatThrownBy(() -> merge.apply(List.of(first, write("again", new Shard(0, 3), "a"))))
                .hasMessageContaining("is already in");
    }

    @Test
    void aBaselineKnowsItsFailuresAndNoOthers() {
        Trial failing = trial("=odd, \"name\"", "lcp/scaled#3", Verdict.WRONG).build();
        Path file = folder.resolve("known.csv");
        Baseline.EMPTY.updated(List.of(failing), List.of()).write(file);
        Baseline baseline = Baseline.read(file);
        assertThat(baseline.knows(
                        trial(failing.solver(), "lcp/scaled#9", Verdict.WRONG).build()))
                .isTrue();
        assertThat(baseline.knows(
                        trial(failing.solver(), "lcp/scaled#9", Verdict.CRASH).build()))
                .isFalse();
        assertThat(baseline.knows(
                        trial(failing.solver(), "lcp/other#3", Verdict.WRONG).build()))
                .isFalse();
        assertThat(baseline.mendedIn(List.of(
                        trial(failing.solver(), "lcp/scaled#3", Verdict.PASS).build())))
                .hasSize(1);
        assertThat(baseline.mendedIn(List.of(
                        trial(failing.solver(), "lcp/other#3", Verdict.PASS).build())))
                .isEmpty();
    }

    @Test
    void theOutputFolderTouchesOnlyItsOwnFiles() throws IOException {
        Path theirs = Files.writeString(folder.resolve("summary.md"), "mine");
        new OutputFolder(folder).write("report.html", "first");
        OutputFolder out = new OutputFolder(folder);
        assertThat(out.setAside(name -> false)).isTrue();
        assertThatThrownBy(() -> out.write("summary.md", "")).hasMessageContaining("Pencilmark did not write it");
        assertThat(theirs).hasContent("mine");
        assertThat(folder.resolve("previous/report.html")).hasContent("first");
    }

    @Test
    void comparisonCatchesASlowdownAndANewFailureButNotNoise() {
        Random random = new Random(1);
        DoubleFunction<Results> timed = factor -> Samples.results(IntStream.range(0, 20)
                .mapToObj(p -> trial("s", "p" + p, Verdict.PASS)
                        .timed("jmh", factor * (p + 1) * Math.exp(0.2 * random.nextGaussian()))
                        .build())
                .toList());
        assertThat(new Comparison(timed.apply(1), timed.apply(1), 0.2).passes()).isTrue();
        assertThat(new Comparison(timed.apply(1), timed.apply(1.5), 0.2).describe())
                .contains("SLOWER", "FAILED");
        assertThat(new Comparison(timed.apply(1), timed.apply(1.5), 1).passes()).isTrue();
        Results wrong = Samples.results(List.of(trial("s", "p0", Verdict.WRONG).build()));
        assertThat(new Comparison(timed.apply(1), wrong, 0.2).passes()).isFalse();
        assertThat(new Comparison(wrong, wrong, 0.2).passes()).isTrue();
    }

    @Test
    void neitherACheckNorAPeerCanBeASlowdown() {
        assertThat(tenTimesSlower("bench", Map.of()).passes()).isFalse();
        assertThat(tenTimesSlower("bench", Map.of(Run.PEERS, "p")).passes()).isTrue();
        assertThat(tenTimesSlower("check", Map.of()).describe())
                .contains("Times are not compared", "PASSED: 0 new failures, in 5 common trials");
    }

    private static Comparison tenTimesSlower(String mode, Map<String, String> selection) {
        Run run = new Run("", mode, 1, "", Shard.WHOLE, selection, Map.of(), Map.of());
        DoubleFunction<Results> timed = seconds -> Results.of(
                run,
                IntStream.range(0, 5)
                        .mapToObj(p -> trial("s", "p" + p, Verdict.PASS)
                                .timed("jmh", seconds)
                                .build())
                        .toList());
        return new Comparison(timed.apply(1), timed.apply(10), 0.2);
    }
}
