package org.pencilmark.conformance.invariant;

import static org.pencilmark.api.invariant.Eigenpair.KIND;
import static org.pencilmark.conformance.JudgementAssert.judging;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.invariant.Eigenpair;
import org.pencilmark.api.invariant.Eigenpair.Solution;
import org.pencilmark.conformance.JudgementAssert;

class EigenpairJudgeTest {
    @Test
    void aScalarHasNoOtherEigenvalueToDriftTo() {
        pair(new Eigenpair(Matrix.columnOf(2), Complex.ONE), 2, 1).passes().omits("stays-near");
    }

    @Test
    void aSingularPencilHasNoNearestEigenvalue() {
        Matrix a = Matrices.diagonal(1, 0);

        pair(new Eigenpair(a, Complex.ONE).withPencil(a, a), 1, 1, 0).passes().leavesOpen("stays-near", "singular");
    }

    @Test
    void aZeroRowIsMeasuredLikeTheSmallestOther() {
        pair(new Eigenpair(Matrices.diagonal(0, 1), Complex.ZERO), 1e-17, 1, 0).passes();
    }

    /** The residual is the second entry of A, which matters from a hundredth of the norm 8. */
    @ParameterizedTest
    @CsvSource({"0.16, stand for infinity", "0.04, beside the largest rows", "1e-5, beside the largest rows"})
    void aHugeNumberForAnInfiniteEigenvalueIsDoubtedForTheRightReason(double entry, String reason) {
        Matrix a = Matrices.diagonal(8, entry);

        pair(new Eigenpair(a, Complex.of(4)).withPencil(a, Matrices.diagonal(1, 0)), 1e20, 0, 1)
                .leavesOpen("residual", reason);
    }

    /** Halfway between the two eigenvalues the backward error is 2.5e-4. */
    @Test
    void aNeighbourMayBeGivenOnlyIfTheToleranceJoinsItToTheNearest() {
        Eigenpair problem = new Eigenpair(Matrices.diagonal(1, 1.001), Complex.of(1.00001));

        pair(problem.withTolerance(1e-4), 1.001, 0, 1).passes().leavesOpen("stays-near", "does not tell");
        pair(problem.withTolerance(1e-6), 1.001, 0, 1).fails("stays-near");
    }

    private static JudgementAssert pair(Eigenpair problem, double lambda, double... x) {
        return judging(KIND, problem, new Solution(Complex.of(lambda), ComplexVector.real(x)));
    }
}
