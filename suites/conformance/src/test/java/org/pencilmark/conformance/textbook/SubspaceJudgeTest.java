package org.pencilmark.conformance.textbook;

import static org.pencilmark.api.textbook.Subspace.KIND;
import static org.pencilmark.conformance.JudgementAssert.judging;

import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.textbook.Subspace;
import org.pencilmark.api.textbook.Subspace.Form;
import org.pencilmark.api.textbook.Subspace.Solution;
import org.pencilmark.conformance.JudgementAssert;

class SubspaceJudgeTest {
    /** Its rank may be taken as 1 or 2. */
    private static final Matrix OPEN_RANK = Matrices.diagonal(1, 1e-11);

    private static final Matrix FIRST = Matrix.columnOf(1, 0);
    private static final Matrix SECOND = Matrix.columnOf(0, 1);

    @Test
    void aNullSpaceHasNoMoreVectorsThanTheRankLeaves() {
        basis(new Subspace(Matrices.diagonal(1, 0), Form.NULL), Matrices.identity(2))
                .fails("dimension", "2 vectors, not 1");
    }

    @Test
    void moreVectorsThanTheSpaceHoldsAreNotExaminedFurther() {
        basis(new Subspace(Matrices.identity(2), Form.RANGE), Matrices.zeros(2, 3))
                .fails("dimension")
                .omits("unitary");
    }

    @Test
    void theDimensionOfANullSpaceSaysWhichValuesWereNeglected() {
        basis(new Subspace(OPEN_RANK, Form.NULL), SECOND).passes();
        basis(new Subspace(OPEN_RANK, Form.NULL), Matrices.zeros(2, 0)).passes();
    }

    @Test
    void aNeglectedValueExcusesATiltOfItsOwnSizeOnly() {
        Subspace range = new Subspace(OPEN_RANK, Form.RANGE);

        basis(range, Matrix.columnOf(1, 5e-12)).passes();
        basis(range, Matrix.columnOf(1, 1e-10))
                .fails("span")
                .measures("span", Math.hypot(1e-10, 1e-11) - Math.sqrt(2) * 1e-11);
    }

    @Test
    void anIntersectionThatDependsOnAnOpenRankIsNotCalledWrong() {
        basis(Subspace.intersection(OPEN_RANK, SECOND), SECOND).isUnverified("dimension", "rank of A or B");
        basis(Subspace.intersection(SECOND, OPEN_RANK), SECOND).isUnverified("dimension", "rank of A or B");
    }

    @Test
    void linesAtAnAngleBelowTheCutMayMeetOrNot() {
        Subspace lines = Subspace.intersection(FIRST, Matrix.columnOf(1, 1e-11));

        basis(lines, FIRST).passes();
        basis(lines, Matrices.zeros(2, 0)).passes();
    }

    /** Rounding turns a plane of condition 1000 by 2e-11, and one of condition 1 by 5e-14. */
    @Test
    void aLineMustMeetAPlaneThatRoundingCanTurnOntoIt() {
        Matrix line = Matrix.columnOf(1, 0, 1e-12);
        DoubleFunction<Subspace> withPlane =
                least -> Subspace.intersection(Matrices.diagonal(1, least, 0).columns(0, 2), line);

        basis(withPlane.apply(1e-3), Matrices.zeros(3, 0)).fails("dimension");
        basis(withPlane.apply(1), Matrices.zeros(3, 0)).passes();
    }

    private static JudgementAssert basis(Subspace problem, Matrix basis) {
        return judging(KIND, problem, new Solution(basis));
    }
}
