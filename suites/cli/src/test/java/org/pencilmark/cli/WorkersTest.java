package org.pencilmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pencilmark.datasets.complementarity.LcpProblems;
import org.pencilmark.datasets.io.CaseFiles;
import org.pencilmark.reports.Trial;
import org.pencilmark.reports.Verdict;

@EnabledOnOs(OS.LINUX)
class WorkersTest {
    @TempDir
    Path folder;

    private Path cases;
    private Path out;

    @BeforeEach
    void writeCases() throws IOException {
        cases = Files.createDirectory(folder.resolve("cases"));
        out = folder.resolve("out");
        Files.writeString(
                cases.resolve("a.json"), CaseFiles.format(LcpProblems.murty(2).named("lcp/a")));
        Files.writeString(
                cases.resolve("b.json"), CaseFiles.format(LcpProblems.murty(3).named("lcp/b")));
    }

    private static List<ProcessHandle> children() {
        return ProcessHandle.allProcesses()
                .filter(process -> process.info().commandLine().orElse("").endsWith("sleep " + UnrulyProvider.CHILD))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "hangs, TIMEOUT, no answer within 4 s", "aborts, CRASH, SIGABRT",
                "throws, CRASH, ArithmeticException: no pivot",
        "exhausts-memory, CRASH, OutOfMemoryError", "floods, CRASH, flood of output", "garbles, WRONG, malformed JSON"
    })
    void misbehaviourIsThatTrialsVerdictAndTheRunGoesOn(String solver, Verdict verdict, String message)
            throws Exception {
        Cli run = Cli.run(
                "check",
                "--provider",
                UnrulyProvider.location(),
                "--solver",
                solver,
                "--cases",
                cases,
                "--out",
                out,
                "--timeout",
                solver.equals("hangs") ? 4 : 60);
        assertThat(run.exits(1).out()).contains(message);
        assertThat(Cli.trials(out)).extracting(Trial::verdict).containsExactly(verdict, Verdict.PASS);
        assertThat(ProcessHandle.current().descendants()).isEmpty();
        assertThat(children()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"chats, 0, PASSED", "changes-its-input, 1, lcp.residual", "supports-nothing, 1, no trial was judged"})
    void otherHabitsGetTheirDue(String solver, int exit, String said) throws Exception {
        assertThat(Cli.run(
                                "check",
                                "--provider",
                                UnrulyProvider.location(),
                                "--solver",
                                solver,
                                "--cases",
                                cases,
                                "--out",
                                out)
                        .exits(exit)
                        .out())
                .contains(said);
    }

    @ParameterizedTest
    @ValueSource(strings = {"quick", "thorough"})
    void theTimedAnswerIsJudgedToo(String effort) throws Exception {
        Cli.run(
                        "bench",
                        "--provider",
                        UnrulyProvider.location(),
                        "--solver",
                        "right-at-first",
                        "--cases",
                        cases.resolve("a.json"),
                        "--out",
                        out,
                        "--effort",
                        effort)
                .exits(1);
        assertThat(Cli.trials(out))
                .singleElement()
                .satisfies(trial ->
                        assertThat(trial.clock() + " " + trial.verdict()).isEqualTo("jmh wrong"));
        assertThat(out.resolve("profile.csv")).content().endsWith(",1.0,0.0\n");
    }

    @Test
    void aProviderThatWillNotStartIsBadInput() {
        assertThat(Cli.run("check", "--provider", "exec:sh -c 'echo no licence >&2; exit 7'", "--out", out)
                        .exits(2)
                        .err())
                .contains("will not start", "exit code 7", "no licence");
        assertThat(Cli.run("check", "--provider", "exec:no-such-program", "--out", out)
                        .exits(2)
                        .err())
                .contains("no-such-program");
        assertThat(Cli.run("check", "--provider", cases, "--out", out).exits(2).err())
                .contains("META-INF/services");
    }

    @Test
    void noProcessOutlivesAnInterruptedRun() throws Exception {
        Process run = Cli.start(
                List.of(),
                "check",
                "--provider",
                UnrulyProvider.location(),
                "--solver",
                "hangs",
                "--cases",
                cases,
                "--out",
                out,
                "--timeout",
                100);
        while (children().isEmpty() && run.isAlive()) {
            Thread.sleep(50);
        }
        List<ProcessHandle> started = run.descendants().toList();
        assertThat(started).hasSizeGreaterThanOrEqualTo(2);
        run.destroy(); // the JVM shuts down on SIGTERM as on Ctrl-C, and a test in the background would ignore SIGINT
        run.waitFor();
        assertThat(started).noneMatch(process -> process.info().command().isPresent());
        assertThat(Cli.trials(out)).as("the interrupted trial is no crash").isEmpty();
    }
}
