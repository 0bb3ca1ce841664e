package org.pencilmark.conformance.cone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pencilmark.conformance.cone.Pencils.blind;
import static org.pencilmark.conformance.cone.Pencils.pencil;
import static org.pencilmark.conformance.cone.Pencils.rows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.cone.ConeEigen;
import org.pencilmark.api.cone.ConePencil;
import org.pencilmark.datasets.Gallery;
import org.pencilmark.datasets.cone.ConeDatasets;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.reports.CheckResult;
import org.pencilmark.reports.Verdict;

/** Right answers that a simpler judge rejects, and wrong ones that it accepts. */
class ConeEigenJudgeTest {
    @Test
    void rejectsTheFalseRootOfTheLatticeMethod() {
        ConeEigen problem =
                ConeDatasets.CONE_EIGEN.curated("lattice-false-root").problem();
        assertThat(Vectors.positivePart(problem.pencil().a().times(problem.x0())))
                .containsOnly(0);
        assertThat(blind(ConeEigen.KIND, problem, Answer.solved(new ConeEigen.Solution(0, problem.x0())))
                        .failures())
                .extracting(CheckResult::id)
                .containsExactly("cone-eigen.complementarity");
    }

    @Test
    void rejectsAnErrorThatAHugeEntryHides() {
        ConePencil pencil = pencil(2, 1, 0, 1, 2, 0, 0, 0, 1e9);
        assertThat(verdict(pencil, 7, 1, 0, 0)).isEqualTo(Verdict.WRONG);
        assertThat(verdict(pencil, 3, 1, 1, 0)).isEqualTo(Verdict.PASS);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e9, 1e13, 1e17, 1e300, -1e300})
    void rejectsAnInfiniteEigenvalueMadeFinite(double lambda) {
        assertThat(verdict(ConePencil.linear(Matrices.identity(2), rows(1, -1, -1, 1)), lambda, 1, 1))
                .isEqualTo(Verdict.WRONG);
    }

    @Test
    void acceptsATrueHugeEigenvalue() {
        assertThat(verdict(ConePencil.linear(Matrices.identity(2), rows(1, 0, 0, 1e-15)), 1e15, 0, 1))
                .isEqualTo(Verdict.PASS);
        assertThat(verdict(ConePencil.quadratic(rows(1), rows(1e15), rows(1)), -1e15, 1))
                .isEqualTo(Verdict.PASS);
    }

    @Test
    void acceptsAnApproximateZeroOfAZeroRow() {
        assertThat(verdict(pencil(0, 0, 0, 1), 1e-9, 1, 0)).isEqualTo(Verdict.PASS);
        assertThat(verdict(pencil(0, 0, 0, 0, 1, 0, 0, 0, 1e9), 0.5, 1, 0, 0)).isEqualTo(Verdict.WRONG);
        assertThat(verdict(pencil(0), 0, 1)).isEqualTo(Verdict.PASS);
        assertThat(verdict(pencil(0), 1e-30, 1)).isEqualTo(Verdict.WRONG);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-320, 1e-200, 1, 1.7e308})
    void noScaleChangesTheVerdict(double scale) {
        ConePencil pencil = ConePencil.linear(
                rows(1, 1, 1, 1).times(scale), Matrices.identity(2).times(scale));
        assertThat(verdict(pencil, 2, scale, scale)).isEqualTo(Verdict.PASS);
        assertThat(verdict(pencil, 2.000001, scale, scale)).isEqualTo(Verdict.WRONG);
        assertThat(verdict(pencil, 1, scale, 0)).isEqualTo(Verdict.WRONG);
    }

    @Test
    void aSlackIsJudgedAtTheScaleOfX() {
        ConeEigen problem = new ConeEigen(pencil(500, 0, -300, 1));
        double[] x = {3, 0};
        assertThat(blind(ConeEigen.KIND, problem, Answer.solved(new ConeEigen.Solution(500, x, new double[] {0, 900})))
                        .verdict())
                .isEqualTo(Verdict.PASS);
        assertThat(blind(ConeEigen.KIND, problem, Answer.solved(new ConeEigen.Solution(500, x, new double[] {0, 300})))
                        .verdict())
                .isEqualTo(Verdict.WRONG);
    }

    @Test
    void aClaimOfNoSolutionIsRefutedOrLeftUnverified() {
        assertThat(claimingNone(ConePencil.linear(Gallery.fivePoint(20)))).isEqualTo(Verdict.WRONG);
        assertThat(claimingNone(ConePencil.quadratic(rows(-1), rows(0), rows(1))))
                .isEqualTo(Verdict.WRONG);
        assertThat(claimingNone(ConePencil.quadratic(rows(1), rows(0), rows(1))))
                .isEqualTo(Verdict.UNVERIFIED);
        assertThat(claimingNone(pencil(0, 1, -1, 0).withFree(0, 1))).isEqualTo(Verdict.UNVERIFIED);
    }

    private static Verdict claimingNone(ConePencil pencil) {
        return blind(ConeEigen.KIND, new ConeEigen(pencil), Answer.noSolution()).verdict();
    }

    private static Verdict verdict(ConePencil pencil, double lambda, double... x) {
        return blind(ConeEigen.KIND, new ConeEigen(pencil), Answer.solved(new ConeEigen.Solution(lambda, x)))
                .verdict();
    }
}
