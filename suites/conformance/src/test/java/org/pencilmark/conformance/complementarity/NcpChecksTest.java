package org.pencilmark.conformance.complementarity;

import static org.pencilmark.conformance.JudgementAssert.judging;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.complementarity.Factor;
import org.pencilmark.api.complementarity.Ncp;
import org.pencilmark.conformance.JudgementAssert;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.complementarity.NcpExpected;

/** What each check of {@code ncp} measures, and where it stops deciding. */
class NcpChecksTest {
    @Test
    void aDecayedRowIsMeasuredAgainstWhatIsLeftOfIt() {
        // Here F, its term and its slope are all 1/2.
        double x = Math.log(2e9);
        judged(decaying(1, 1e9), x).measures("residual", 0.5 / (1 + 0.5 + 0.5 * x));
    }

    @Test
    void aRoundingErrorInFAtZeroSetsNoScale() {
        judged(decaying(1 - EPS, 1), 1e-12).passes();
    }

    @Test
    void aSolutionThatUnderflowsIsZero() {
        judged(new Ncp(-1e-300).withLinearPart(Matrix.columnOf(1e300)), 0).passes();
    }

    @Test
    void aZeroRowLeavesItsVariableFree() {
        judged(new Ncp(-1, 0).withLinearPart(Matrices.diagonal(1, 0)), 1, 5).passes();
    }

    @Test
    void theForwardErrorIsInUnitsOfTheToleranceAndRoundingTogether() {
        Ncp problem = new Ncp(-1).withLinearPart(Matrix.columnOf(1)).withTolerance(1e-13);
        judged(problem, NcpExpected.only(new double[] {1}), 2).measures("forward", 1 / (1e-13 + 60 * EPS));
    }

    @Test
    void anInfiniteSlopeAtAKnownSolutionRulesOutNoOther() {
        Ncp rootMinusX = new Ncp(0)
                .withLinearPart(Matrix.columnOf(-1))
                .withTerms(Matrix.columnOf(1), List.of(List.of(Factor.power(0, 0.5))));
        judged(rootMinusX, NcpExpected.only(new double[] {0}), 1).passes().leavesOpen("forward", "cannot be bounded");
    }

    @Test
    void whereOnlyTheArgumentsAreUniqueTheyAreCompared() {
        Ncp sumIsFour = new Ncp(-4, -4)
                .withArguments(Matrix.ofRows(new double[] {1, 1}), new double[1])
                .withTerms(Matrix.columnOf(1, 1), List.of(List.of(Factor.power(0, 1))));
        NcpExpected known = new NcpExpected(null, null, new double[] {4});
        judged(sumIsFour, known, 1, 3).passes().meets("forward");
        judged(sumIsFour, known, 3, 3).fails("forward", "not the known u").measures("forward", 0.5);
    }

    /** F = q - b exp(-x). */
    private static Ncp decaying(double q, double b) {
        return new Ncp(q)
                .withArguments(Matrix.columnOf(-1), new double[1])
                .withTerms(Matrix.columnOf(-b), List.of(List.of(Factor.of(Factor.Name.EXP, 0))));
    }

    private static JudgementAssert judged(Ncp problem, double... x) {
        return judging(Ncp.KIND, problem, new Ncp.Solution(x));
    }

    private static JudgementAssert judged(Ncp problem, NcpExpected known, double... x) {
        return judging(Ncp.KIND, Case.of(Ncp.KIND, problem).expecting(known), new Ncp.Solution(x));
    }
}
