package org.pencilmark.conformance.periodic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pencilmark.conformance.JudgementAssert.judging;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.periodic.PeriodicSchur;
import org.pencilmark.api.periodic.PeriodicSchur.Solution;
import org.pencilmark.api.periodic.Region;
import org.pencilmark.api.periodic.Wide;
import org.pencilmark.conformance.JudgementAssert;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Gallery;
import org.pencilmark.datasets.periodic.PeriodicSchurExpected;
import org.pencilmark.linalg.Vectors;

/** Where the checks of {@code periodic-schur} draw their lines, and what they say there. */
class PeriodicSchurJudgeTest {
    private static final Matrix IDENTITY = Matrices.identity(2);

    /** Its core eigenvalue is 11. */
    private static final PeriodicSchur RECTANGULAR =
            new PeriodicSchur(List.of(Matrix.columnOf(1, 2), Matrix.ofRows(new double[] {3, 4})));

    @Test
    void valuesThatCannotBeProbedStandOnlyOnKnownOnes() {
        judged(RECTANGULAR, values(11)).isUnverified().leavesOpen("completeness", "without the Schur form");
        judged(knowing(RECTANGULAR, 1, 11), values(11)).passes().leavesOpen("completeness", "without the Schur form");
        judged(knowing(RECTANGULAR, 1e15, 11), values(11))
                .isUnverified()
                .leavesOpen("forward", "1 of the known values");
    }

    @Test
    void noListIsCompleteForASingularProduct() {
        Matrix singular = Matrices.diagonal(1, 0);
        judged(new PeriodicSchur(List.of(singular, singular), new int[] {1, -1}), values(1, 5))
                .isUnverified()
                .leavesOpen("completeness", "cannot be decided");
    }

    @Test
    void aProductBeyondTheBudgetIsNotTried() {
        // One value would cost 2 * 470^3, which is just above 2e8.
        Matrix ones = Matrix.columnOf(Vectors.filled(470, 1));
        judged(new PeriodicSchur(List.of(ones, ones.transpose())), values(470))
                .isUnverified()
                .leavesOpen("backward", "only 0 values are tried");
    }

    @Test
    void aValueThatStandsForZeroIsTenBinaryOrdersBelowTheOthers() {
        Case<PeriodicSchur> given = knowing(new PeriodicSchur(List.of(Matrices.diagonal(0, 1))), 1, 0, 1);
        judged(given, values(0x1p-10, 1)).meets("forward");
        judged(given, values(0x1p-9, 1)).fails("forward");
    }

    @Test
    void aValueThatStandsForInfinityIsTenBinaryOrdersAboveTheOthers() {
        PeriodicSchur problem = new PeriodicSchur(List.of(IDENTITY, Matrices.diagonal(0, 1)), new int[] {1, -1});
        Case<PeriodicSchur> given = knowing(problem, 1, Double.POSITIVE_INFINITY, 1);
        judged(given, values(0x1p10, 1)).meets("forward");
        judged(given, values(0x1p9, 1)).fails("forward");
    }

    @Test
    void aPerturbationHasItsSizeAtAnyOrder() {
        // For errors E of norm 0.01 in the zero matrix, |log2 det(E - I)| is about |trace E| / log 2.
        LiftedPencil zero = LiftedPencil.of(new PeriodicSchur(List.of(Matrices.zeros(16, 16))));
        assertThat(Math.abs(zero.perturbed(0.01).log2Determinant(Wide.ONE))).isStrictlyBetween(0.0, 0.06);
    }

    @Test
    void aValueWithinRoundingOfTheBoundaryMayLieOnEitherSide() {
        // The slack is 30 N p eps = 120 eps.
        selecting(1 + 80 * EPS, 1).passes();
        selecting(1 - 80 * EPS, 0).passes();
        selecting(1 + 160 * EPS, 1).fails("selection", "1 are selected, but eigenvalue 0");
        selecting(1 - 160 * EPS, 0).fails("selection", "0 are selected, but eigenvalue 0");
    }

    @Test
    void theSelectedValuesMustBeCountedAndAsManyAsKnown() {
        PeriodicSchur problem = new PeriodicSchur(List.of(Matrices.diagonal(1, 2))).selecting(Region.INSIDE);
        Solution form = asItsOwnForm(problem, 1, 2);
        judged(problem, form).fails("shape", "selected is missing");
        var known = new PeriodicSchurExpected(form.alpha(), form.beta(), form.scale(), new double[] {3, 3}, 0);
        judged(Case.of(PeriodicSchur.KIND, problem).expecting(known), form.withSelected(1))
                .fails("selection", "1 are selected, not 0");
    }

    @Test
    void realFactorsNeedARealForm() {
        Solution complex = values(1, 1).withForm(List.of(IDENTITY), List.of(IDENTITY.times(Complex.I)));
        judged(new PeriodicSchur(List.of(IDENTITY)), complex).fails("shape", "Q[0] is complex");
    }

    @Test
    void blocksMayNotOverlap() {
        PeriodicSchur problem =
                new PeriodicSchur(List.of(Gallery.jordanBlock(3, 1).transpose()));
        judged(problem, asItsOwnForm(problem, 1, 1, 1)).fails("form", "two subdiagonal entries are neighbours");
    }

    private static JudgementAssert selecting(double first, int selected) {
        PeriodicSchur problem =
                new PeriodicSchur(List.of(Matrices.diagonal(first, 2), IDENTITY)).selecting(Region.INSIDE);
        return judged(problem, asItsOwnForm(problem, first, 2).withSelected(selected));
    }

    private static Solution asItsOwnForm(PeriodicSchur problem, double... values) {
        List<Matrix> factors = problem.factors();
        return values(values).withForm(factors, Collections.nCopies(factors.size(), Matrices.identity(problem.size())));
    }

    private static Solution values(double... values) {
        return Solution.of(Arrays.stream(values).mapToObj(Wide::of).toList());
    }

    private static Case<PeriodicSchur> knowing(PeriodicSchur problem, double condition, double... values) {
        return Case.of(PeriodicSchur.KIND, problem)
                .expecting(PeriodicSchurExpected.of(
                        values(values).eigenvalues(), Vectors.filled(values.length, condition)));
    }

    private static JudgementAssert judged(PeriodicSchur problem, Solution solution) {
        return judging(PeriodicSchur.KIND, problem, solution);
    }

    private static JudgementAssert judged(Case<PeriodicSchur> given, Solution solution) {
        return judging(PeriodicSchur.KIND, given, solution);
    }
}
