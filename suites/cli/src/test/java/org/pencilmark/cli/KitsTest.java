package org.pencilmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pencilmark.adapters.Script;
import org.pencilmark.conformance.worker.ShellWords;
import org.pencilmark.datasets.complementarity.LcpProblems;
import org.pencilmark.datasets.io.CaseFiles;

class KitsTest {
    @TempDir
    Path folder;

    private void passesUntilBroken(String language, List<String> command, String file, String right, String wrong)
            throws IOException {
        Cli.run("init", language, folder).exits(0);
        Object[] check = {
            "check", "--provider", "exec:" + ShellWords.join(command), "--tries", 5, "--out", folder.resolve("out")
        };
        Cli.run(check).exits(0);
        Files.writeString(
                folder.resolve(file), Files.readString(folder.resolve(file)).replace(right, wrong));
        assertThat(Cli.run(check).exits(1).out())
                .contains("WRONG  mine/eig", "must be a right eigenvector", "smallest example, n = 2");
        assertThat(Cli.run("init", language, folder).exits(2).err()).contains("exists already");
    }

    @Test
    void thePythonTemplate() throws IOException {
        passesUntilBroken(
                "python",
                List.of(
                        Cli.interpreter(Script.SCIPY),
                        folder.resolve("provider.py").toString()),
                "provider.py",
                "eig(A)",
                "eig(A.T)");
    }

    @Test
    void theOctaveTemplate() throws IOException {
        passesUntilBroken(
                "octave",
                List.of(
                        Cli.interpreter(Script.OCTAVE),
                        "--quiet",
                        "--no-history",
                        folder.resolve("provider.m").toString()),
                "my_eig.m",
                "problem.A",
                "problem.A.'");
    }

    @ParameterizedTest
    @CsvSource({"SCIPY", "OCTAVE"})
    void lapackPassesFromOtherLanguages(Script script) {
        Cli.interpreter(script);
        Cli.run("check", "--provider", script.id(), "--kind", "standard-eigen", "--out", folder)
                .exits(0);
    }

    @Test
    void siconosIsCaughtReportingSuccessOnAnInfeasibleProblem() throws IOException {
        Cli.interpreter(Script.SICONOS);
        Path file = Files.writeString(
                folder.resolve("c.json"), "{\"kind\": \"lcp\", \"input\": {\"M\": [[-1]], \"q\": [-1]}}");
        assertThat(Cli.run("check", "--provider", "siconos", "--solver", "lemke", "--cases", file, "--out", folder)
                        .exits(1)
                        .out())
                .contains("lcp.residual", "x[0] = -1");
    }

    @Test
    void aProviderThatDoesNotTimeItselfIsTimedByTheRoundTrip() throws IOException {
        Path script = Files.writeString(folder.resolve("bare.sh"), """
                read -r hello
                echo '@@ {"protocol": 1, "name": "bare", "solvers": [{"id": "one", "kind": "lcp"}]}'
                while read -r request; do echo '@@ {"status": "solved", "output": {"x": 1}}'; done
                """);
        Path file = Files.writeString(folder.resolve("c.json"), CaseFiles.format(LcpProblems.murty(1)));
        assertThat(Cli.run(
                                "bench",
                                "--provider",
                                "exec:sh " + ShellWords.quote(script.toString()),
                                "--cases",
                                file,
                                "--out",
                                folder)
                        .exits(0)
                        .out())
                .contains("round trip");
    }
}
