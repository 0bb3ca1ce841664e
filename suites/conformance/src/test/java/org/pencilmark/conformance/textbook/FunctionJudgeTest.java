package org.pencilmark.conformance.textbook;

import static org.pencilmark.api.textbook.MatrixFunction.KIND;
import static org.pencilmark.conformance.JudgementAssert.judging;
import static org.pencilmark.linalg.Precision.EPS;

import org.junit.jupiter.api.Test;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.textbook.MatrixFunction;
import org.pencilmark.api.textbook.MatrixFunction.Name;
import org.pencilmark.api.textbook.MatrixFunction.Solution;
import org.pencilmark.conformance.JudgementAssert;
import org.pencilmark.datasets.textbook.FunctionExpected;

class FunctionJudgeTest {
    /** Rounding moves F A by 30 n eps |F| |A|, which here is 120 * 2 * sqrt(27) = 1247 eps. */
    @Test
    void aWrongSignIsProvedOnlyBeyondTheRoundingOfTheProduct() {
        identityAsSignOf(Matrices.diagonal(3, 3, 3, -1000 * EPS)).isUnverified("branch", "imaginary axis");
        identityAsSignOf(Matrices.diagonal(3, 3, 3, -1500 * EPS)).fails("branch", "left half plane");
    }

    @Test
    void aPairOnTheAxisDoesNotExcuseAnEigenvalueFarToItsLeft() {
        identityAsSignOf(Matrix.ofRows(new double[][] {{-1, 0, 0}, {0, 0, 1}, {0, -1, 0}}))
                .fails("branch");
    }

    @Test
    void aSquareWithoutACorrectDigitIsNotCalledRight() {
        Matrix f = Matrix.ofRows(new double[][] {{1, 1e17}, {0, 1}});

        judging(KIND, new MatrixFunction(Matrices.identity(2), Name.SIGN), new Solution(f))
                .isUnverified("square", "no correct digit");
    }

    /** The eigenvalues i and -i sum to zero, so the root is infinitely ill conditioned. */
    @Test
    void aRootThatIsNotIsolatedIsNotComparedWithTheKnownOne() {
        Matrix root = Matrices.diagonal(1, -1).times(Complex.I);
        MatrixFunction problem = new MatrixFunction(Matrices.diagonal(-1, -1), Name.SQRT);

        judging(KIND, problem, new FunctionExpected(root), new Solution(root.negate()))
                .leavesOpen("forward", "no digit");
    }

    private static JudgementAssert identityAsSignOf(Matrix a) {
        return judging(KIND, new MatrixFunction(a, Name.SIGN), new Solution(Matrices.identity(a.rows())));
    }
}
