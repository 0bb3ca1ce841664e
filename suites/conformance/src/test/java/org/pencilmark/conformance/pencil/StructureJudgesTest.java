package org.pencilmark.conformance.pencil;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pencilmark.conformance.AnswerAssert.assertThatAnswer;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.pencil.GeneralizedEigen;
import org.pencilmark.api.pencil.JordanStructure;
import org.pencilmark.api.pencil.JordanStructure.Solution;
import org.pencilmark.api.pencil.PencilDiagonalization;
import org.pencilmark.api.pencil.PolynomialEigen;
import org.pencilmark.conformance.judge.Suites;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Generator;
import org.pencilmark.datasets.pencil.JordanExpected;
import org.pencilmark.datasets.pencil.ModelPencils;
import org.pencilmark.datasets.pencil.PencilDatasets;
import org.pencilmark.linalg.pencil.LocalPencil;
import org.pencilmark.reports.Verdict;

/** Edge cases of the judges of Jordan structure and diagonalization, and of their problems. */
class StructureJudgesTest {
    private static Verdict verdict(JordanStructure problem, int... blocks) {
        return Suites.of(JordanStructure.KIND)
                .judge(Case.of(JordanStructure.KIND, problem), Answer.solved(new Solution(blocks)), false)
                .verdict();
    }

    @ParameterizedTest
    @ValueSource(strings = {"pencil", "integer-pencil", "long-chains", "near-overflow"})
    void noBlockMayBeAddedGrownOrShrunk(String name) {
        Generator<JordanStructure> generator = PencilDatasets.JORDAN.generator(name);
        for (int seed = 0; seed < 15; seed++) {
            Case<JordanStructure> given = generator.generate(generator.recipe(seed));
            int[] right = given.expected(JordanExpected.class).orElseThrow().blocks();
            assertThat(verdict(given.problem(), right)).isEqualTo(Verdict.PASS);
            for (int k = 0; k <= right.length; k++) {
                for (int change : k < right.length ? List.of(-1, 1) : List.of(1)) {
                    int[] wrong = Arrays.copyOf(right, right.length + 1);
                    wrong[k] += change;
                    assertThat(verdict(given.problem(), LocalPencil.conjugate(LocalPencil.conjugate(wrong))))
                            .isEqualTo(Verdict.WRONG);
                }
            }
        }
    }

    @Test
    void atTheRankToleranceEitherAnswerIsRight() {
        JordanStructure problem = new JordanStructure(Matrices.diagonal(1e-10, 1), Complex.ZERO);
        assertThat(List.of(verdict(problem), verdict(problem, 1))).containsOnly(Verdict.PASS);
    }

    @Test
    void aToleranceBelowRoundingDoesNotRejectTheTruth() {
        assertThat(verdict(
                        PencilDatasets.JORDAN
                                .curated("kagstrom-ruhe-at-2")
                                .problem()
                                .withRankTolerance(1e-20),
                        3,
                        2))
                .isEqualTo(Verdict.PASS);
    }

    @Test
    void aNearlySingularPencilVerifiesNothing() {
        Matrix graded = Matrices.diagonal(1, 1e-14);
        assertThat(verdict(new JordanStructure(graded, graded, Complex.ZERO), 1))
                .isEqualTo(Verdict.UNVERIFIED);
    }

    @Test
    void hugeBlocksAreRefusedBeforeAnyWork() {
        assertThat(verdict(
                        new JordanStructure(Matrices.identity(2), Complex.ONE),
                        Integer.MAX_VALUE,
                        Integer.MAX_VALUE,
                        2))
                .isEqualTo(Verdict.WRONG);
    }

    @Test
    void badInputNamesItsCause() {
        Matrix one = Matrices.identity(1);
        Matrix singular = Matrices.diagonal(1, 0);
        assertThatThrownBy(() -> new JordanStructure(singular, singular, Complex.ONE))
                .hasMessageContaining("regular pencil");
        assertThatThrownBy(() -> new JordanStructure(one, Complex.of(Double.NaN)))
                .hasMessageContaining("point");
        assertThatThrownBy(() -> new GeneralizedEigen(one, singular)).hasMessageContaining("B must be 1 x 1");
        assertThatThrownBy(() -> new PolynomialEigen(List.of(one))).hasMessageContaining("coefficients must hold 2");
        assertThatThrownBy(() -> new PolynomialEigen(Collections.nCopies(4, Matrices.sparseIdentity(2000))))
                .hasMessageContaining("beyond the limit");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-150, 1, 1e150})
    void noScaleHidesADiagonalizationError(double scale) {
        PencilDiagonalization problem =
                new PencilDiagonalization(Matrices.diagonal(scale, 2 * scale), Matrices.diagonal(scale, scale));
        Matrix t = Matrices.diagonal(1e100, 1e-100);
        DoubleFunction<Answer<PencilDiagonalization.Solution>> off = error ->
                Answer.solved(new PencilDiagonalization.Solution(t.times(scale), t, ComplexVector.real(1, 2 + error)));
        assertThatAnswer(PencilDiagonalization.KIND, off.apply(1.9e-6)).solves(problem);
        assertThatAnswer(PencilDiagonalization.KIND, off.apply(2.1e-6))
                .failsCheck(problem, "pencil-diagonalization.diagonalization-error");
    }

    @Test
    void smallResidualsWithNearlyDependentVectorsAreNotEnough() {
        Matrix t = Matrix.ofRows(new double[][] {{1, 1}, {0, 1e-12}});
        assertThatAnswer(
                        PencilDiagonalization.KIND,
                        Answer.solved(new PencilDiagonalization.Solution(t, t, ComplexVector.real(0, 0))))
                .failsCheck(ModelPencils.jordan(2, 1e-6), "pencil-diagonalization.diagonalization-error");
    }
}
