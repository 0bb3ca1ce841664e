package org.pencilmark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
    @TempDir
    Path folder;

    @Test
    void whatSolvePrintsVerifies() throws IOException {
        Path m = Files.writeString(
                folder.resolve("m.mtx"),
                "%%MatrixMarket matrix coordinate real symmetric\n2 2 3\n1 1 2\n2 1 1\n2 2 2\n");
        Path q = Files.writeString(folder.resolve("q.csv"), "-5,-6\n");
        Path answer = Files.writeString(
                folder.resolve("answer.json"),
                Cli.run("solve", "--kind", "lcp", "M=" + m, "q=" + q).exits(0).out());
        Cli.run("verify", "--kind", "lcp", "M=" + m, "q=" + q, answer).exits(0);
        assertThat(Cli.run("verify", "--kind", "lcp", "M=" + m, "q=[-5,-7]", answer)
                        .exits(1)
                        .out())
                .contains("FAIL", "lcp.residual", "WRONG");
    }

    @Test
    void solveExitsByItsStatus() {
        assertThat(Cli.run("solve", "lcp/infeasible-2").exits(0).out()).contains("no-solution", "\"y\"");
        assertThat(Cli.run("solve", "lcp/newton-min-cycle-3", "--solver", "newton-min")
                        .exits(1)
                        .out())
                .contains("gave-up");
        assertThat(Cli.run("solve", "--kind", "lcp", "M=[[1]]", "q=[1,2]")
                        .exits(2)
                        .out())
                .contains("invalid-input");
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = "=>",
            quoteCharacter = '~',
            value = {
                "solve missing.json => missing.json: no such file",
                "check --kind lpc => --kind: unknown kind 'lpc'",
                "check --provider scipi => did you mean 'scipy'?",
                "check --kind lcp --solver lemk => did you mean 'lemke'?",
                "check --tags real& => expected a tag at the end",
                "check --tags symetric => did you mean 'symmetric'?",
                "bench --peers --provider ejml --kind lcp => no solver of the chosen providers is of these kinds",
                "check --shard 2/2 => 0 <= I < N",
                "check --kind lcp --out pom.xml/below => cannot create the folder",
                "report pom.xml => pom.xml, line",
                "chek => Did you mean"
            })
    void badInputGetsOneClearMessage(String command, String message) {
        assertThat(Cli.run((Object[]) command.split(" ", -1)).exits(2).err())
                .contains(message)
                .doesNotContain("Exception", "\tat ");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "check",
                "bench",
                "report",
                "compare",
                "solve",
                "verify",
                "reproduce",
                "list",
                "export",
                "init",
                "schema"
            })
    void helpHasExamples(String command) {
        assertThat(Cli.run(command, "--help").exits(0).out()).contains("Examples:", "  pencilmark " + command);
    }

    @Test
    void exportedCasesRunInPlaceOfTheBuiltInOnes() {
        Cli.run("export", "--kind", "lcp", "--tags", "infeasible", "--tries", 2, "--out", folder.resolve("cases"))
                .exits(0);
        Cli.run("check", "--solver", "default", "--cases", folder.resolve("cases"), "--out", folder)
                .exits(0);
        assertThat(Cli.trials(folder))
                .hasSizeGreaterThan(4)
                .allMatch(trial -> trial.tags().contains("infeasible"));
    }

    @Test
    void absurdSizesAreRefusedUnderASmallHeap() throws Exception {
        Path huge = Files.writeString(
                folder.resolve("huge.mtx"),
                "%%MatrixMarket matrix coordinate real general\n1000000000 1000000000 1\n1 1 1\n");
        Process run =
                Cli.start(List.of("-Xmx256m", "-Duser.language=tr"), "solve", "--kind", "standard-eigen", "A=" + huge);
        assertThat(new String(run.getInputStream().readAllBytes(), UTF_8))
                .contains("huge.mtx, line 2", "beyond the limit");
        assertThat(run.waitFor()).isEqualTo(2);
    }
}
