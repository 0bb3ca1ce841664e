package org.pencilmark.conformance.cone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pencilmark.conformance.JudgementAssert.judging;
import static org.pencilmark.conformance.cone.Pencils.pencil;
import static org.pencilmark.conformance.cone.Pencils.rows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.cone.ConeEigen;
import org.pencilmark.api.cone.ConePencil;
import org.pencilmark.conformance.JudgementAssert;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.linalg.cone.RowNorms;

/** The checks of one eigenpair. */
class ScaledPairTest {
    @Test
    void theSupportIsWhereXExceedsTheScaledSlack() {
        RowNorms four = RowNorms.of(List.of(Matrices.identity(4).times(4)));
        assertThat(ScaledPair.of("x", 0, new double[] {1, 0.5, 0.2, 0}, new double[] {0, 1, 1, 0}, four)
                        .support())
                .containsExactly(0, 1);
    }

    @Test
    void rowsAreJudgedOnlyOnceTheNormwiseChecksPass() {
        ConePencil pencil = pencil(2, 1, 1, 2);
        judged(pencil, 3, 1, 1).meets("rows");
        judged(pencil, 1, 1, -1).fails("cone").omits("rows");
        judged(pencil, 2, 1, 0).fails("dual-cone").omits("rows");
        judged(pencil, 4, 1, 1).fails("complementarity").omits("rows");
    }

    @Test
    void aHugeValueIsWrongOnlyIfItMayStandForInfinity() {
        double gap = 0x1p-42;
        judged(ConePencil.linear(Matrices.identity(2), rows(1, -1, -1, 1 + gap)), 2 / gap, 1, 1 - gap / 2)
                .isUnverified()
                .leavesOpen("rows", "lambda is so large");
        judged(ConePencil.linear(Matrices.identity(2), rows(1, -1, -1, 1)), 2 / gap, 1, 1)
                .fails("size", "cannot be told from infinity");
    }

    @Test
    void withoutItsTermsASlackIsTakenToHaveCancelled() {
        RowNorms ones = RowNorms.of(List.of(rows(1), rows(1)));
        Findings findings = new Findings();
        ScaledPair.of("x", 1e15, new double[] {1}, new double[] {0}, ones).check(1e-8, () -> false, findings);
        assertThat(findings.anyFailed()).isTrue();
    }

    private static JudgementAssert judged(ConePencil pencil, double lambda, double... x) {
        return judging(ConeEigen.KIND, new ConeEigen(pencil), new ConeEigen.Solution(lambda, x));
    }
}
