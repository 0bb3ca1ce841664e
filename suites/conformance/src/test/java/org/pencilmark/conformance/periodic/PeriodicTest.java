package org.pencilmark.conformance.periodic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pencilmark.conformance.AnswerAssert.assertThatAnswer;
import static org.pencilmark.datasets.periodic.PeriodicDatasets.RICCATI;
import static org.pencilmark.datasets.periodic.PeriodicDatasets.SCHUR;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Solver;
import org.pencilmark.api.Status;
import org.pencilmark.api.periodic.Chain;
import org.pencilmark.api.periodic.PeriodicRiccati;
import org.pencilmark.api.periodic.PeriodicSchur;
import org.pencilmark.api.periodic.Wide;
import org.pencilmark.conformance.judge.RoundingRatio;
import org.pencilmark.conformance.judge.Suites;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Generator;
import org.pencilmark.datasets.Recipe;
import org.pencilmark.linalg.Triangular;
import org.pencilmark.reference.periodic.CollapsedQz;
import org.pencilmark.reference.periodic.ExplicitProduct;
import org.pencilmark.reference.periodic.LiftedQz;
import org.pencilmark.reference.periodic.PeriodicForm;
import org.pencilmark.reference.periodic.PeriodicQz;
import org.pencilmark.reports.Verdict;

/** The claims of the periodic family, and the edges of its judges. */
class PeriodicTest {
    private static final PeriodicQz QZ = new PeriodicQz();

    @Test
    void formingOrCollapsingTheProductIsCaught() {
        Case<PeriodicSchur> graded = SCHUR.curated("graded-20");
        for (Solver<PeriodicSchur, PeriodicSchur.Solution> solver :
                List.<Solver<PeriodicSchur, PeriodicSchur.Solution>>of(new ExplicitProduct(), new CollapsedQz())) {
            assertThatAnswer(PeriodicSchur.KIND, solver.solve(graded.problem()))
                    .failsCheck(graded, "periodic-schur.forward")
                    .failsCheck(graded.withoutExpected(), "periodic-schur.backward");
        }
        assertThatAnswer(PeriodicSchur.KIND, new LiftedQz().solve(graded.problem()))
                .solves(graded);
    }

    @Test
    void liftingIsCaughtOnLongProducts() {
        Generator<PeriodicSchur> generator = SCHUR.generator("hump");
        assertThat(IntStream.range(0, 100)
                        .mapToObj(seed -> generator.generate(Recipe.of(4, seed)))
                        .anyMatch(given -> verdict(given, new LiftedQz().solve(given.problem())) == Verdict.WRONG))
                .isTrue();
    }

    @Test
    void eigenvaluesLeaveTheRangeOfADouble() {
        List<Wide> values = QZ.solve(SCHUR.curated("fibonacci-1000").problem())
                .orElseThrow()
                .eigenvalues();
        double log = 2000 * Math.log((1 + Math.sqrt(5)) / 2) / Math.log(2);
        assertThat(values.stream().mapToDouble(Wide::log2).sorted().toArray())
                .containsExactly(new double[] {-log, log}, within(1e-10));
    }

    @Test
    void aFactorTimesAHugePowerOfTwoChangesOnlyTheScale() {
        PeriodicSchur problem = SCHUR.curated("three-factors").problem();
        List<Matrix> scaled = problem.factors().stream().map(a -> a.scalb(400)).toList();
        assertThat(QZ.solve(new PeriodicSchur(scaled)).orElseThrow().eigenvalues())
                .isEqualTo(QZ.solve(problem).orElseThrow().eigenvalues().stream()
                        .map(z -> z.scalb(1200))
                        .toList());
    }

    @Test
    void theHessenbergStepIsADecompositionOfItsOwn() {
        PeriodicSchur problem = SCHUR.curated("signed-select").problem();
        PeriodicForm form = PeriodicForm.squared(problem).hessenberg();
        Chain chain = problem.chain();
        for (int k = 0; k < chain.period(); k++) {
            Matrix t = form.t().get(k);
            assertThat(RoundingRatio.equivalence(
                            problem.factors().get(k),
                            form.q().get(chain.columnSpace(k)),
                            form.q().get(chain.rowSpace(k)),
                            t,
                            6))
                    .isLessThan(3);
            t.forEachNonzero((i, j, entry) -> assertThat(i).isLessThanOrEqualTo(j + 1));
        }
        assertThat(form.t().stream().filter(t -> !t.equals(Triangular.upperPart(t))))
                .hasSize(1);
    }

    @Test
    void aSingularProductHasNoEigenvalues() {
        Matrix singular = Matrices.diagonal(1, 0);
        assertThat(QZ.solve(new PeriodicSchur(List.of(singular, singular), new int[] {1, -1}))
                        .status())
                .isEqualTo(Status.GAVE_UP);
    }

    @Test
    void aLargeProductIsJudgedWithoutItsSchurForm() {
        Draw draw = new Draw(Recipe.of(12, 1));
        PeriodicSchur problem = new PeriodicSchur(
                Stream.generate(() -> draw.gaussian(12, 12)).limit(100).toList());
        PeriodicSchur.Solution right = QZ.solve(problem).orElseThrow();
        assertThat(verdict(Case.of(PeriodicSchur.KIND, problem), Answer.solved(right)))
                .isEqualTo(Verdict.PASS);
        List<Wide> offsetting = new ArrayList<>(right.eigenvalues());
        offsetting.set(0, offsetting.get(0).scalb(1));
        offsetting.set(11, offsetting.get(11).scalb(-1));
        assertThat(verdict(Case.of(PeriodicSchur.KIND, problem), Answer.solved(right.withEigenvalues(offsetting))))
                .isEqualTo(Verdict.WRONG);
    }

    @Test
    void multiplicitiesOfZeroAndInfinityCount() {
        PeriodicSchur problem =
                new PeriodicSchur(List.of(Matrices.diagonal(0, 0, 1), Matrices.diagonal(1, 1, 0)), new int[] {1, -1});
        assertThatAnswer(PeriodicSchur.KIND, QZ.solve(problem)).solves(problem);
        assertThatAnswer(
                        PeriodicSchur.KIND,
                        Answer.solved(PeriodicSchur.Solution.of(List.of(Wide.ZERO, Wide.INFINITY, Wide.INFINITY))))
                .failsCheck(problem, "periodic-schur.completeness");
    }

    @Test
    void aZeroThatTheShapesForceCannotStandForACoreEigenvalue() {
        PeriodicSchur problem = new PeriodicSchur(List.of(Matrix.columnOf(1, 2), Matrix.ofRows(new double[] {3, 4})));
        assertThat(verdict(
                        Case.of(PeriodicSchur.KIND, problem),
                        Answer.solved(PeriodicSchur.Solution.of(List.of(Wide.ZERO)))))
                .isEqualTo(Verdict.UNVERIFIED);
    }

    @Test
    void aValueTwiceIsCaughtEvenIfTheDeterminantIsRight() {
        PeriodicSchur problem = new PeriodicSchur(List.of(Matrices.diagonal(0.5, 1, 2), Matrices.identity(3)));
        assertThatAnswer(PeriodicSchur.KIND, Answer.solved(PeriodicSchur.Solution.of(Collections.nCopies(3, Wide.ONE))))
                .failsCheck(problem, "periodic-schur.completeness");
    }

    @Test
    void theRiccatiJudgeRejectsAHugeMatrixWhereThereIsNoSolution() {
        Case<PeriodicRiccati> given = RICCATI.curated("unstabilizable").withoutExpected();
        Matrix huge = Matrices.identity(given.problem().size()).times(1e200);
        assertThatAnswer(PeriodicRiccati.KIND, Answer.solved(new PeriodicRiccati.Solution(List.of(huge, huge))))
                .failsCheck(given, "periodic-riccati.stabilizing");
    }

    @Test
    void invalidInputIsRefusedByName() {
        List<Matrix> one = List.of(Matrices.identity(2));
        List<Matrix> singular = List.of(Matrices.diagonal(1, 0));
        assertThatThrownBy(() -> new PeriodicSchur(one, new int[] {2})).hasMessageContaining("signatures");
        assertThatThrownBy(() -> new PeriodicSchur(List.of(Matrices.identity(2), Matrices.identity(3))))
                .hasMessageContaining("factors[0]");
        assertThatThrownBy(() -> new PeriodicSchur(List.of(Matrices.sparseIdentity(5000))))
                .hasMessageContaining("too large");
        assertThatThrownBy(() -> new PeriodicRiccati(one, one, one, singular))
                .hasMessage("R[0] must be positive definite");
        assertThatThrownBy(() -> new PeriodicRiccati(one, one, List.of(Matrices.diagonal(1, -1e-10)), one))
                .hasMessage("Q[0] must be positive semidefinite");
        assertThatThrownBy(() -> new PeriodicRiccati(one, one, singular, one).withDescriptors(singular))
                .hasMessageContaining("E[0] must be regular");
    }

    private static Verdict verdict(Case<PeriodicSchur> given, Answer<PeriodicSchur.Solution> answer) {
        return Suites.of(PeriodicSchur.KIND).judge(given, answer, false).verdict();
    }
}
