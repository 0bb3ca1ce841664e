package org.pencilmark.conformance.textbook;

import static org.pencilmark.api.textbook.MatrixInverse.KIND;
import static org.pencilmark.conformance.JudgementAssert.judging;
import static org.pencilmark.conformance.JudgementAssert.judgingNoSolution;

import org.junit.jupiter.api.Test;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.textbook.MatrixInverse;
import org.pencilmark.api.textbook.MatrixInverse.Form;
import org.pencilmark.api.textbook.MatrixInverse.Solution;
import org.pencilmark.datasets.textbook.InverseExpected;

class InverseJudgeTest {
    private static final double TAIL = 1e-10;

    /** The range is orthogonal to the null space, and the least value kept is 3 of a norm of 5. */
    @Test
    void aFalseDenialOfTheGroupInverseIsToldItsDistance() {
        judgingNoSolution(KIND, new MatrixInverse(Matrices.diagonal(3, 4, 0), Form.GROUP))
                .fails("status", "distance of 0.6");
    }

    /** A neglected value t explains 4 t (1 + t |X|) of the residual. */
    @Test
    void aNeglectedValueExplainsMoreBesideALargeInverse() {
        double norm = 1 / (4 * TAIL);
        double error = 2e-9;
        MatrixInverse problem = new MatrixInverse(Matrices.diagonal(1, 4 * TAIL, TAIL), Form.MOORE_PENROSE);

        judging(KIND, problem, new Solution(Matrices.diagonal(1 + error, norm, 0)))
                .measures("axa", (Math.hypot(error, TAIL) - 5 * TAIL) / norm);
    }

    /** The block has the norm 5 and the group inverse block / 9. Its range and null space meet at a sine of 0.6. */
    @Test
    void aNeglectedValueExplainsMoreWhereRangeAndNullSpaceAreOblique() {
        Matrix block = Matrix.ofRows(new double[][] {{3, 4}, {0, 0}});
        double error = 1e-9;
        MatrixInverse problem = new MatrixInverse(Matrices.blockDiagonal(block, Matrix.columnOf(TAIL)), Form.GROUP);
        Matrix x = Matrices.blockDiagonal(block.times((1 + error) / 9), Matrix.columnOf(0));

        judging(KIND, problem, new Solution(x))
                .measures("axa", (Math.hypot(5 * error, TAIL) - 4 * TAIL / (0.6 * 0.6)) / (5 * 5 * 5.0 / 9));
    }

    @Test
    void aKnownInverseDoesNotFixARankThatIsOpen() {
        MatrixInverse problem = new MatrixInverse(Matrices.diagonal(1, 1e-11), Form.MOORE_PENROSE);

        judging(KIND, problem, new InverseExpected(Matrices.diagonal(1, 0)), new Solution(Matrices.diagonal(1, 1e11)))
                .passes();
    }
}
