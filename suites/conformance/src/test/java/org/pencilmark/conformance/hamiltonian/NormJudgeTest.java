package org.pencilmark.conformance.hamiltonian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pencilmark.conformance.JudgementAssert.judging;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.hamiltonian.HInfinityNorm;
import org.pencilmark.conformance.JudgementAssert;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.hamiltonian.NormExpected;
import org.pencilmark.linalg.Vectors;

/** How much room an H-infinity norm is given, on systems whose norm has a closed form. */
class NormJudgeTest {
    private static final double TOLERANCE = 1e-12;

    @Test
    void eachMatrixAddsItsShareToTheRoom() {
        // The peak b c / |a| + d is at 0. Relative changes in a, b and c each move it by the first term.
        double dynamic = 1.25 * 1.75 / 1.5;
        double norm = dynamic + 1.5;
        judged(scalar(-1.5, 1.25, 1.75, 1.5), norm + 1)
                .measures("value", 1 / (TOLERANCE * norm + 30 * EPS * (3 * dynamic + 1.5)));
    }

    @Test
    void atInfinityOnlyTheFeedthroughCounts() {
        // The gain of 1.5 - 1 / (s + 1) rises towards 1.5.
        judged(scalar(-1, 1, -1, 1.5).expecting(new NormExpected(1.5, Double.POSITIVE_INFINITY)), 2.5)
                .measures("value", 1 / (1.5 * (TOLERANCE + 30 * EPS)));
    }

    @Test
    void aFeedthroughMayDwarfTheDynamics() {
        Case<HInfinityNorm> given = scalar(-1, 1e-150, 1e-150, 1e300);
        judged(given, 1e300).passes();
        judged(given, 1.001e300).fails("value");
    }

    @Test
    void aNormThatIsAllCancellationIsUnverifiedUnlessItIsZero() {
        judged(cancelling(0x1p-50), 0x1p-50).isUnverified().leavesOpen("value", "by more than its size");
        judged(cancelling(0), 0).passes();
    }

    @Test
    void theHighestPeakMayBelongToTheMostDampedOfManyModes() {
        // Mode k has the poles -k / 100 +- k i. With its weight w it peaks at 100 w / k, so the last one does at 500.
        int modes = 20;
        Matrix a = Matrices.blockDiagonal(IntStream.rangeClosed(1, modes)
                .mapToObj(k ->
                        Matrix.ofRows(new double[][] {{-0.01, 1}, {-1, -0.01}}).times(k))
                .toList());
        Matrix weights = Matrices.diagonal(Vectors.of(2 * modes, i -> i / 2 == modes - 1 ? 100 : 1));
        assertThat(PeakSearch.ofSystem(a, weights, Matrices.identity(2 * modes), a.times(0))
                        .highest(0)
                        .gain())
                .isCloseTo(500, within(1e-6));
    }

    private static Case<HInfinityNorm> scalar(double a, double b, double c, double d) {
        return Case.of(
                HInfinityNorm.KIND,
                new HInfinityNorm(
                        Matrix.columnOf(a), Matrix.columnOf(b), Matrix.columnOf(c), Matrix.columnOf(d), TOLERANCE));
    }

    /** Two equal states whose outputs cancel, but for rest / (s + 1). */
    private static Case<HInfinityNorm> cancelling(double rest) {
        HInfinityNorm problem = new HInfinityNorm(
                Matrices.diagonal(-1, -1), Matrix.columnOf(1, 1), Matrix.ofRows(new double[] {1, rest - 1}));
        return Case.of(HInfinityNorm.KIND, problem).expecting(new NormExpected(rest, 0));
    }

    private static JudgementAssert judged(Case<HInfinityNorm> given, double norm) {
        return judging(HInfinityNorm.KIND, given, new HInfinityNorm.Solution(norm));
    }
}
