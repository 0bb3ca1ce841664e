package org.pencilmark.conformance.textbook;

import static org.pencilmark.api.textbook.LinearSystem.KIND;
import static org.pencilmark.conformance.JudgementAssert.judging;

import org.junit.jupiter.api.Test;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.textbook.LinearSystem;
import org.pencilmark.api.textbook.LinearSystem.Solution;
import org.pencilmark.datasets.textbook.SystemExpected;

class SystemJudgeTest {
    @Test
    void aKnownSolutionDemandsNothingWhereNoDigitIsFixed() {
        Matrix x = Matrix.columnOf(1, 1);
        LinearSystem problem = new LinearSystem(Matrices.diagonal(1, 1e-15), Matrix.columnOf(1, 1e-15));

        judging(KIND, problem, new SystemExpected(x), new Solution(x)).passes().leavesOpen("forward", "no digit");
    }

    @Test
    void aSolutionOfZeroHasNoRelativeError() {
        Matrix zero = Matrix.columnOf(0);
        LinearSystem problem = LinearSystem.ofLeastSquares(Matrix.columnOf(1, 0), Matrix.columnOf(0, 1));

        judging(KIND, problem, new SystemExpected(zero), new Solution(zero))
                .passes()
                .omits("forward");
    }
}
