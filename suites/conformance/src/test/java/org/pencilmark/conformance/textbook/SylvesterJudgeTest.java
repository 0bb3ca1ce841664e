package org.pencilmark.conformance.textbook;

import static org.pencilmark.api.textbook.SylvesterEquation.KIND;
import static org.pencilmark.conformance.JudgementAssert.judging;
import static org.pencilmark.conformance.JudgementAssert.judgingNoSolution;

import org.junit.jupiter.api.Test;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.textbook.SylvesterEquation;
import org.pencilmark.api.textbook.SylvesterEquation.Form;
import org.pencilmark.api.textbook.SylvesterEquation.Solution;
import org.pencilmark.datasets.textbook.SylvesterExpected;

class SylvesterJudgeTest {
    private static final Matrix ONE = Matrices.identity(1);

    /** The least order at which the operator is not examined as a matrix. */
    private static final Matrix LARGE = Matrices.identity(11);

    @Test
    void aLargeEquationPassesOnItsResidualAlone() {
        judging(KIND, large(1), new SylvesterExpected(LARGE), new Solution(LARGE))
                .passes()
                .leavesOpen("forward", "not computed");
    }

    @Test
    void aLargeEquationIsNotTakenAsSingularOnTrust() {
        judgingNoSolution(KIND, large(0)).isUnverified("status", "without a proof");
    }

    @Test
    void aLargeOperatorMayBeSingularOnceRoundingReachesTheRightSide() {
        judging(KIND, large(0x1p-30), new Solution(LARGE.scalb(30))).passes();
        judging(KIND, large(0x1p-42), new Solution(LARGE.scalb(42))).isUnverified("regular", "may be singular");
    }

    @Test
    void aSmallColumnOfTheEquationMustHoldToo() {
        Matrix graded = Matrices.diagonal(1, 0x1p-60);
        SylvesterEquation problem =
                SylvesterEquation.generalized(ONE, graded, ONE, graded, Matrix.ofRows(new double[] {2, 0x1p-59}));

        judging(KIND, problem, new Solution(Matrix.ofRows(new double[] {1, 1}))).passes();
        judging(KIND, problem, new Solution(Matrix.ofRows(new double[] {1, 5})))
                .isUnverified("residual", "far smaller");
    }

    /** The small equation may miss by 1e-8 of 2 |X| + 2, which is 1.2e-7, and misses by twice the error. */
    @Test
    void anEntryOfTheResidualIsMeasuredAgainstTheWholeSolution() {
        Matrix graded = Matrices.diagonal(1, 0x1p-60);
        SylvesterEquation problem =
                SylvesterEquation.generalized(ONE, graded, ONE, graded, Matrix.ofRows(new double[] {9.8, 0x1p-59}));

        judging(KIND, problem, new Solution(Matrix.ofRows(new double[] {4.9, 1 + 5.5e-8})))
                .passes();
        judging(KIND, problem, new Solution(Matrix.ofRows(new double[] {4.9, 1 + 6.5e-8})))
                .isUnverified("residual", "far smaller");
    }

    @Test
    void aHugeSolutionIsComparedWithoutOverflow() {
        Matrix x = Matrix.columnOf(1e300);

        judging(
                        KIND,
                        new SylvesterEquation(ONE, ONE, x.times(2), Form.CONTINUOUS),
                        new SylvesterExpected(x),
                        new Solution(x))
                .passes()
                .meets("forward");
    }

    /** X + (gap - 1) X = I. */
    private static SylvesterEquation large(double gap) {
        return new SylvesterEquation(LARGE, LARGE.times(gap - 1), LARGE, Form.CONTINUOUS);
    }
}
