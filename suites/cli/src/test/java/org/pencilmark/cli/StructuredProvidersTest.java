package org.pencilmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.pencilmark.adapters.Script;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.hamiltonian.HamiltonianDatasets;
import org.pencilmark.datasets.io.CaseFiles;
import org.pencilmark.datasets.periodic.PeriodicDatasets;

/** The outside providers of the periodic and Hamiltonian families. */
class StructuredProvidersTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(names = {"SCIPY", "OCTAVE"})
    void riccatiSolversAreCaughtOnCarex26(Script script) throws IOException {
        Cli.interpreter(script);
        check(script, HamiltonianDatasets.RICCATI.curated("carex-1-2")).exits(0);
        assertThat(check(script, HamiltonianDatasets.RICCATI.curated("carex-2-6"))
                        .exits(1)
                        .out())
                .contains("riccati.residual");
    }

    /** An adapter that let rounding errors steer a state, or that dropped a warning, would make wrong answers of these. */
    @ParameterizedTest
    @CsvSource({"solve-continuous-are, riccati, 10", "solve-continuous-lyapunov, sylvester, 120"})
    void scipyGivesUpOnUnsolvableEquations(String solver, String kind, int tries) {
        Cli.interpreter(Script.SCIPY);
        String options = "--provider scipy --tags unsolvable --seed 2 --solver %s --kind %s --tries %s"
                .formatted(solver, kind, tries);
        Object[] words = Stream.concat(Stream.of("check", "--out", folder), Stream.of(options.split(" ")))
                .toArray();
        assertThat(Cli.run(words).out()).contains("gave-up").doesNotContain("wrong");
    }

    @Test
    void slicotSolvesACaseOfEachOfItsKinds() throws IOException {
        Cli.interpreter(Script.SLICOT);
        String out = check(
                        Script.SLICOT,
                        PeriodicDatasets.SCHUR.curated("three-factors"),
                        PeriodicDatasets.SCHUR.curated("signed-select"),
                        HamiltonianDatasets.QR.curated("integer-8-by-3"),
                        HamiltonianDatasets.EIGEN.curated("gyroscopic-stable"),
                        HamiltonianDatasets.RICCATI.curated("carex-1-2"),
                        HamiltonianDatasets.RADIUS.curated("normal"),
                        HamiltonianDatasets.NORM.curated("first-order"))
                .exits(0)
                .out();
        assertThat(out).contains("9 pass");
    }

    private Cli check(Script script, Case<?>... cases) throws IOException {
        Path directory = Files.createTempDirectory(folder, "cases");
        for (int i = 0; i < cases.length; i++) {
            Files.writeString(directory.resolve(i + ".json"), CaseFiles.format(cases[i]));
        }
        return Cli.run(
                "check",
                "--provider",
                script.id(),
                "--cases",
                directory,
                "--out",
                Files.createTempDirectory(folder, "out"));
    }
}
