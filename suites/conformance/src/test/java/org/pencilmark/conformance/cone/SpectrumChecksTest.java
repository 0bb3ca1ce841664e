package org.pencilmark.conformance.cone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pencilmark.conformance.JudgementAssert.judging;
import static org.pencilmark.conformance.cone.Pencils.pencil;
import static org.pencilmark.conformance.cone.Pencils.rows;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.cone.ConePencil;
import org.pencilmark.api.cone.ParetoSpectrum;
import org.pencilmark.api.cone.ParetoSpectrum.Solution;
import org.pencilmark.conformance.JudgementAssert;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Gallery;
import org.pencilmark.datasets.cone.SpectrumExpected;
import org.pencilmark.linalg.Vectors;

/** Where the checks of a Pareto spectrum draw their lines, and what they say there. */
class SpectrumChecksTest {
    private static final Matrix TWICE = Matrix.ofRows(new double[] {1, 1});

    @Test
    void onlyAnEmptyListGoesWithAnEmptyMatrix() {
        judged(pencil(1), Matrices.zeros(0, 0), 1).fails("shape");
        judged(pencil(1), rows(1)).fails("shape");
    }

    @Test
    void twoCopiesAreWrongWithinTheToleranceAndUnverifiedBeyondIt() {
        // The size of the value 1 is |lambda| + |A| / |B| = 2, so the line is at a gap of 2e-8.
        judged(pencil(1), TWICE, 1 - 0.75e-8, 1 + 0.75e-8).fails("distinct", "are one eigenvalue");
        judged(pencil(1), TWICE, 1 - 1.5e-8, 1 + 1.5e-8).isUnverified().leavesOpen("distinct", "may be one multiple");
    }

    @Test
    void zeroMayNotBeListedTwiceForAZeroMatrix() {
        judged(pencil(0), TWICE, 0, 0).fails("distinct", "are one eigenvalue");
    }

    @Test
    void aLongJordanBlockMayNotPassForTwoValues() {
        // With x_i = d^i, the value 1 + d has a residual of d^8, which is 2e-9.
        double d = 0.08;
        ConePencil pencil = ConePencil.linear(Gallery.jordanBlock(8, 1))
                .withFree(IntStream.range(0, 8).toArray());
        judged(pencil, Matrix.of(8, 2, (i, j) -> Math.pow(j == 0 ? -d : d, i)), 1 - d, 1 + d)
                .isUnverified()
                .leavesOpen("distinct", "may be one multiple");
    }

    @Test
    void aRepeatCannotMakeUpForAKnownValueThatIsMissing() {
        Case<ParetoSpectrum> given = Case.of(ParetoSpectrum.KIND, new ParetoSpectrum(pencil(1, 0, 0, 1.5)))
                .expecting(new SpectrumExpected(new double[] {1, 1.5}, new double[] {1e-6, 1e-6}, null, true));
        Solution partial = new Solution(
                new double[] {1 - 1.5e-8, 1 + 1.5e-8}, Matrices.identity(2).selectColumns(0, 0), false);
        judging(ParetoSpectrum.KIND, given, partial).fails("distinct", "listed more than once");
    }

    @Test
    void aContinuumHasDistinctPointsButNoCompleteList() {
        Matrix singular = Matrices.diagonal(1, 0);
        judged(ConePencil.linear(singular, singular), Matrices.identity(2).selectColumns(0, 1, 1), 1, 5, 50)
                .isUnverified()
                .meets("distinct")
                .leavesOpen("completeness", "may be a continuum");
    }

    @Test
    void aListWithoutADegenerateValueIsUnverified() {
        // At 1, x = (1, 0) has w = 0.
        judged(ConePencil.linear(rows(1, 0, 0.5, -1), rows(1, 0, 0.5, 1)), Matrix.columnOf(0, 1), -1)
                .isUnverified()
                .leavesOpen("completeness", "seems to be a degenerate eigenvalue");
    }

    @Test
    void beyondEnumerationTheLargestValueMustReachEachDiagonalQuotient() {
        // The largest quotient is 1, and the room is 30 sqrt(tolerance) (|A| + |B|) / x'Bx = 0.006.
        onlyTheFirstOfThirteen(0.996).isUnverified().leavesOpen("completeness", "beyond the judge's own enumeration");
        onlyTheFirstOfThirteen(0.99).fails("completeness", "the largest eigenvalue is at least 1");
    }

    @Test
    void anIntervalHoldsItsEnds() {
        assertThat(IntervalMatching.unmatched(new double[] {1, 1}, new double[] {1, 1}, new double[] {0, 2}))
                .isEmpty();
    }

    @Test
    void equalPointsServeOneIntervalEach() {
        assertThat(IntervalMatching.unmatched(Vectors.filled(4, 1), new double[4], Vectors.filled(3, 1)))
                .hasSize(1);
    }

    /** The pencil's other eigenvalues are all 1. */
    private static JudgementAssert onlyTheFirstOfThirteen(double first) {
        Matrix a = Matrices.diagonal(Vectors.of(13, i -> i == 0 ? first : 1));
        Matrix identity = Matrices.identity(13);
        return judged(ConePencil.linear(a.times(1.5), identity.times(1.5)), identity.column(0), first);
    }

    private static JudgementAssert judged(ConePencil pencil, Matrix vectors, double... values) {
        return judging(ParetoSpectrum.KIND, new ParetoSpectrum(pencil), new Solution(values, vectors, true));
    }
}
