package org.pencilmark.conformance.cone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pencilmark.conformance.cone.Pencils.pencil;
import static org.pencilmark.conformance.cone.Pencils.rows;
import static org.pencilmark.conformance.cone.Pencils.verdict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Solver;
import org.pencilmark.api.SolverProgress;
import org.pencilmark.api.Status;
import org.pencilmark.api.cone.ConePencil;
import org.pencilmark.api.cone.ParetoSpectrum;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Generator;
import org.pencilmark.datasets.Recipe;
import org.pencilmark.datasets.cone.ConeDatasets;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.reference.cone.ConeNewton;
import org.pencilmark.reference.cone.Multistart;
import org.pencilmark.reference.cone.NewtonMethod;
import org.pencilmark.reference.cone.ParetoEnumeration;
import org.pencilmark.reports.Verdict;

/** Enumeration and multistart. */
class SpectrumSolversTest {
    private static final ParetoEnumeration ENUMERATION = new ParetoEnumeration();

    @ParameterizedTest
    @CsvSource({"a1, 9", "a2, 23", "a3, 57"})
    void enumerationFindsTheKnownCounts(String matrix, int count) {
        assertThat(values(
                        ENUMERATION,
                        ConeDatasets.SPECTRUM.curated("adly-rammal-" + matrix).problem()))
                .hasSize(count);
    }

    @Test
    void enumerationPassesOnManyCasesOfEveryGenerator() {
        for (Generator<ParetoSpectrum> generator : ConeDatasets.SPECTRUM.generators()) {
            for (int seed = 0; seed < 40; seed++) {
                Case<ParetoSpectrum> given = generator.generate(generator.recipe(seed));
                assertThat(verdict(ENUMERATION, given)).as("%s", given).isEqualTo(Verdict.PASS);
            }
        }
    }

    @Test
    void enumerationFindsMultipleAndDefectiveValuesOnce() {
        assertThat(values(ENUMERATION, new ParetoSpectrum(pencil(9, -4, 9, -3))))
                .containsExactly(new double[] {-3, 3}, within(1e-13));
        assertThat(values(ENUMERATION, new ParetoSpectrum(ConePencil.linear(Matrices.identity(6)))))
                .containsExactly(1);
        assertThat(values(ENUMERATION, new ParetoSpectrum(ConePencil.linear(Matrices.zeros(3, 3)))))
                .containsExactly(0);
        // The companion matrix of (t - 1)^6, whose eigenvalues QZ scatters by 1e-3.
        double[] lastRow = {-1, 6, -15, 20, -15, 6};
        ConePencil companion = ConePencil.linear(Matrix.of(6, 6, (i, j) -> i == 5 ? lastRow[j] : j == i + 1 ? 1 : 0));
        assertThat(values(ENUMERATION, new ParetoSpectrum(companion.withFree(0, 1, 2, 3, 4, 5))))
                .containsExactly(new double[] {1}, within(1e-12));
    }

    @Test
    void enumerationKeepsEvenlySpacedCloseValuesApart() {
        ConePencil pencil =
                ConePencil.linear(Matrices.diagonal(1 - 1e-7, 1, 1 + 1e-7)).withFree(0, 1, 2);
        assertThat(values(ENUMERATION, new ParetoSpectrum(pencil))).containsExactly(1 - 1e-7, 1, 1 + 1e-7);
    }

    @Test
    void enumerationFindsBothRootsUnderHeavyDamping() {
        double[] values = values(ENUMERATION, new ParetoSpectrum(ConePencil.quadratic(rows(1), rows(1e10), rows(1))));
        assertThat(Vectors.dividedBy(values, new double[] {-1e10, -1e-10}))
                .containsExactly(new double[] {1, 1}, within(1e-14));
    }

    @Test
    void enumerationDeclinesAContinuumAndTooManyIndices() {
        Matrix singular = rows(1, 0, 0, 0);
        assertThat(ENUMERATION
                        .solve(new ParetoSpectrum(ConePencil.linear(singular, singular)))
                        .status())
                .isEqualTo(Status.UNSUPPORTED);
        assertThat(ENUMERATION
                        .solve(new ParetoSpectrum(ConePencil.linear(Matrices.identity(23))))
                        .message())
                .contains("limit of 22");
    }

    @Test
    void theThreadsDoNotChangeTheResult() {
        ParetoSpectrum problem = ConeDatasets.SPECTRUM
                .generator("subset-sums")
                .generate(Recipe.of(10, 1))
                .problem();
        assertThat(new ParetoEnumeration(new ParetoEnumeration.Options(1))
                        .solve(problem)
                        .orElseThrow())
                .satisfies(alone -> assertThat(alone.eigenvalues()).hasSize(1023))
                .satisfies(alone ->
                        assertSame(alone, new ParetoEnumeration(new ParetoEnumeration.Options(3)).solve(problem)));
        ConeNewton.Options newton = new ConeNewton.Options(NewtonMethod.SEMISMOOTH_FB);
        assertSame(
                new Multistart(new Multistart.Options(newton, 500, 40, 1))
                        .solve(problem)
                        .orElseThrow(),
                new Multistart(new Multistart.Options(newton, 500, 40, 3)).solve(problem));
    }

    @Test
    void enumerationReportsItsProgress() {
        ParetoSpectrum problem = ConeDatasets.SPECTRUM
                .generator("positive")
                .generate(Recipe.of(10, 1))
                .problem();
        List<String> reports = new ArrayList<>();
        SolverProgress.observing((done, total) -> reports.add(done + "/" + total), () -> ENUMERATION.solve(problem));
        assertThat(reports).containsExactly("256/1024", "512/1024", "768/1024", "1024/1024");
        assertThat(SolverProgress.listener()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(NewtonMethod.class)
    void multistartListsADefectiveValueOnce(NewtonMethod method) {
        assertThat(values(new Multistart(method), new ParetoSpectrum(pencil(9, -4, 9, -3))))
                .satisfies(found -> assertThat(Arrays.stream(found).filter(lambda -> lambda > 0))
                        .hasSize(1));
    }

    private static void assertSame(ParetoSpectrum.Solution expected, Answer<ParetoSpectrum.Solution> answer) {
        assertThat(answer.orElseThrow().eigenvalues()).containsExactly(expected.eigenvalues());
        assertThat(answer.orElseThrow().eigenvectors()).isEqualTo(expected.eigenvectors());
    }

    private static double[] values(Solver<ParetoSpectrum, ParetoSpectrum.Solution> solver, ParetoSpectrum problem) {
        return solver.solve(problem).orElseThrow().eigenvalues();
    }
}
