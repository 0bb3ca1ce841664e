package org.pencilmark.conformance.pencil;

import static org.pencilmark.conformance.JudgementAssert.judging;
import static org.pencilmark.linalg.Precision.EPS;

import org.junit.jupiter.api.Test;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.pencil.JordanStructure;
import org.pencilmark.conformance.JudgementAssert;

/** The bounds between which a claimed Jordan structure at 0 must lie. The rank tolerance is 1e-10 unless it is set. */
class StructureChecksTest {
    private static final String TOO_LITTLE = "too-little-structure";
    private static final String TOO_MUCH = "too-much-structure";

    @Test
    void aBlockIsDemandedBelowATenthOfTheToleranceAndAllowedUpToTenTimesIt() {
        judged(diagonal(0.5e-11)).fails(TOO_LITTLE);
        judged(diagonal(2e-11)).passes();
        judged(diagonal(0.5e-9), 1).passes();
        judged(diagonal(2e-9), 1).fails(TOO_MUCH);
    }

    @Test
    void aBlockWithinRoundingIsAllowedAtAnyTolerance() {
        judged(diagonal(40 * EPS).withRankTolerance(1e-20), 1).passes();
        judged(diagonal(80 * EPS).withRankTolerance(1e-20), 1).fails(TOO_MUCH);
    }

    @Test
    void aWeakLinkExcusesWhatTheStaircaseAmplifies() {
        // The staircase's second step meets 2e-7 whatever the link. The Toeplitz matrix meets that times the link.
        judged(chain(1e-3), 2).passes();
        judged(chain(1), 2).fails(TOO_MUCH, "nullity 2 at power 2, where it is at most 1");
    }

    @Test
    void aClaimWithinTheFirstBoundNeedsNoRegularityAtTheSecond() {
        judged(new JordanStructure(Matrices.diagonal(0, 1, 1e-7), Matrices.diagonal(1, 1, 1e-7), Complex.ZERO), 1)
                .passes();
    }

    @Test
    void aNearlySingularPencilHasNeitherBound() {
        Matrix graded = Matrices.diagonal(1, 1e-14);
        judged(new JordanStructure(graded, graded, Complex.ZERO), 1)
                .leavesOpen(TOO_LITTLE, "singular to within a tenth")
                .leavesOpen(TOO_MUCH, "too nearly singular");
    }

    private static JordanStructure diagonal(double small) {
        return new JordanStructure(Matrices.diagonal(small, 1), Complex.ZERO);
    }

    private static JordanStructure chain(double link) {
        return new JordanStructure(
                Matrix.ofRows(new double[][] {{1e-7, link, 0}, {0, 1e-7, 0}, {0, 0, 1}}), Complex.ZERO);
    }

    private static JudgementAssert judged(JordanStructure problem, int... blocks) {
        return judging(JordanStructure.KIND, problem, new JordanStructure.Solution(blocks));
    }
}
