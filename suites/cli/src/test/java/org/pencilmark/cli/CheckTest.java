package org.pencilmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pencilmark.reports.FailureGroup;
import org.pencilmark.reports.ResultsFile;
import org.pencilmark.reports.Trial;
import org.pencilmark.reports.Verdict;

class CheckTest {
    @TempDir
    Path out;

    private Cli commonsMath(Object... more) {
        return Cli.run(Stream.concat(
                        Stream.of("check", "--provider", "commons-math", "--kind", "standard-eigen", "--out", out),
                        Stream.of(more))
                .toArray());
    }

    private Cli lemke(Path folder, Object... more) {
        return Cli.run(Stream.concat(
                        Stream.of("check", "--kind", "lcp", "--solver", "lemke", "--tries", 3, "--out", folder),
                        Stream.of(more))
                .toArray());
    }

    private static List<String> outcomes(Path... folders) {
        return Stream.of(folders)
                .flatMap(folder -> Cli.trials(folder).stream())
                .map(trial -> trial.caseId() + " " + trial.verdict() + " " + trial.checks())
                .toList();
    }

    @Test
    void theFaultOfCommonsMathIsFoundShrunkAndReplayed() {
        assertThat(commonsMath().exits(1).out())
                .contains(
                        "WRONG  commons-math/eigen  standard-eigen",
                        "standard-eigen.value-error",
                        "badly-scaled",
                        "replay: pencilmark check");
        Trial.Example example =
                FailureGroup.of(Cli.trials(out)).get(0).example().orElseThrow();
        assertThat(example.size()).isLessThanOrEqualTo(3);
        Path file = out.resolve(example.file());
        commonsMath("--cases", file).exits(1);
        assertThat(Cli.trials(out)).singleElement().extracting(Trial::verdict).isEqualTo(Verdict.WRONG);
        Cli.run("check", "--solver", "lapack-qr", "--cases", file, "--out", out).exits(0);
    }

    @Test
    void aBaselinePassesKnownFailuresFailsNewOnesAndReportsMendedOnes() throws IOException {
        Path baseline = out.resolve("known.csv");
        commonsMath("--baseline", baseline, "--update-baseline").exits(0);
        List<String> lines = Files.readAllLines(baseline);
        Files.writeString(
                baseline,
                "commons-math,eigen,standard-eigen,standard-eigen/gaussian,crash\n",
                StandardOpenOption.APPEND);
        assertThat(commonsMath("--baseline", baseline).exits(0).out())
                .contains("MENDED  commons-math/eigen on standard-eigen/gaussian: crash");
        Files.write(baseline, lines.subList(0, lines.size() - 1));
        assertThat(commonsMath("--baseline", baseline).exits(1).out()).contains("new failure");
    }

    @Test
    void shardsAndResumedRunsAddUpToTheWholeRun() throws IOException {
        Path whole = out.resolve("whole");
        lemke(whole).exits(0);
        List<String> all = outcomes(whole);
        lemke(out.resolve("0"), "--shard", "0/2").exits(0);
        lemke(out.resolve("1"), "--shard", "1/2").exits(0);
        assertThat(outcomes(out.resolve("0"), out.resolve("1"))).containsExactlyInAnyOrderElementsOf(all);
        assertThat(Cli.run("report", out.resolve("0"), "--out", out.resolve("merged"))
                        .exits(1)
                        .out())
                .contains("Missing shards: 1/2");
        Cli.run("report", out.resolve("0"), out.resolve("1"), "--out", out.resolve("merged"))
                .exits(0);

        Path results = whole.resolve(ResultsFile.NAME);
        String text = Files.readString(results);
        Files.writeString(results, text.substring(0, text.length() / 2));
        assertThat(lemke(whole, "--resume", "--seed", 2).exits(2).err()).contains("its seed is 1, not 2");
        lemke(whole, "--resume").exits(0);
        assertThat(outcomes(whole)).isEqualTo(all);
        assertThat(results).content().startsWith(text.substring(0, text.lastIndexOf('\n', text.length() / 2 - 1)));
    }

    @Test
    void aSolverIsTimedBesideThePeersOfItsKindWhoseFailuresAreExcused() {
        String command = "bench --peers --cases riccati/no-input-1 --cases riccati/carex-1-1 --out";
        Object[] words =
                Stream.concat(Stream.of(command.split(" ")), Stream.of(out)).toArray();
        String duel = "(?m)^riccati/carex-1-1 +reference/\\S+ +[\\d.e-]+ +\\w+/\\S+ +[\\d.e-]+ +[\\d.e-]+$";

        assertThat(Cli.run(words).exits(0).out()).containsPattern(duel);
        assertThat(Cli.trials(out)).anyMatch(trial -> trial.provider().equals("hipparchus") && trial.known());
        assertThat(out.resolve("report.html"))
                .content()
                .contains("Beside the peers")
                .doesNotContain("ejml");
        assertThat(Cli.run("report", out, "--out", out).exits(0).out()).containsPattern(duel);
    }

    @Test
    void aBenchmarkGivesAProfileThatComparesWithItself() {
        Cli.run(
                        "bench",
                        "--kind",
                        "standard-eigen",
                        "--solver",
                        "lapack-qr,lapack-symmetric",
                        "--shard",
                        "0/9",
                        "--out",
                        out)
                .exits(0);
        assertThat(Cli.trials(out))
                .filteredOn(trial -> trial.verdict() == Verdict.PASS)
                .isNotEmpty()
                .allMatch(trial -> trial.clock().equals("jmh"));
        assertThat(out.resolve("profile.svg")).content().contains("lapack-qr (100%)");
        Cli.run("compare", out, out).exits(0);
    }
}
