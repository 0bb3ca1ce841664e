package org.pencilmark.conformance.textbook;

import static org.pencilmark.api.textbook.Factorization.KIND;
import static org.pencilmark.conformance.JudgementAssert.judging;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.textbook.Factorization;
import org.pencilmark.api.textbook.Factorization.Form;
import org.pencilmark.api.textbook.Factorization.Solution;
import org.pencilmark.conformance.JudgementAssert;

class FactorizationJudgeTest {
    @ParameterizedTest
    @EnumSource(Form.class)
    void anAnswerWithoutFactorsIsToldWhichItNeeds(Form form) {
        Solution empty = new Solution(null, null, null, null, null, null, null, null);

        judging(KIND, new Factorization(Matrices.identity(2), form), empty).fails("shape", "this form needs");
    }

    @Test
    void aBlockTriangleMayFillItsDiagonalBlocksAndNoMore() {
        asItsOwnR(1, 0).passes();
        asItsOwnR(3, 2).passes();
        asItsOwnR(2, 1).fails("structure", "R[2][1]");
    }

    /** The identity with one more entry, in blocks of order 2. */
    private static JudgementAssert asItsOwnR(int row, int column) {
        Matrix a = Matrix.of(4, 4, (i, j) -> i == j || (i == row && j == column) ? 1 : 0);
        return judging(KIND, new Factorization(a, Form.QR).withBlock(2), Solution.qr(Matrices.identity(4), a));
    }
}
