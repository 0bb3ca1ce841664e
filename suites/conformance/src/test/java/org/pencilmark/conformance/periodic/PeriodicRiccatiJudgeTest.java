package org.pencilmark.conformance.periodic;

import static org.pencilmark.conformance.JudgementAssert.judging;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Status;
import org.pencilmark.api.periodic.PeriodicRiccati;
import org.pencilmark.conformance.JudgementAssert;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.periodic.PeriodicRiccatiExpected;

/** Equations without a state cost, whose solution is X = 0 if the open loop is stable. */
class PeriodicRiccatiJudgeTest {
    private static final Matrix ZERO = Matrices.zeros(2, 2);
    private static final Matrix IDENTITY = Matrices.identity(2);

    @Test
    void theCostOfControlSetsTheScaleOfAZeroSolution() {
        // R / B^2 is 4.
        PeriodicRiccati problem = new PeriodicRiccati(scalar(0.5), scalar(1), scalar(0), scalar(4));
        Case<PeriodicRiccati> given =
                Case.of(PeriodicRiccati.KIND, problem).expecting(new PeriodicRiccatiExpected(scalar(0), 1));
        judging(PeriodicRiccati.KIND, given, new PeriodicRiccati.Solution(scalar(1e-16)))
                .passes()
                .measures("forward", 1e-16 / 4);
    }

    @Test
    void theResidualMayHaveRoundingErrorsOnTopOfTheTolerance() {
        Case<PeriodicRiccati> given = uncontrolled(0.5);
        zero(given).passes().allows("residual", given.problem().tolerance() + 60 * EPS);
    }

    @Test
    void aRadiusOfOneIsNotStable() {
        zero(uncontrolled(1)).fails("stabilizing", "the spectral radius is 1");
    }

    @Test
    void aRadiusWithinRoundingOfOneStandsOnlyIfASolutionIsKnownToExist() {
        // The margin is 30 n p eps = 120 eps.
        zero(uncontrolled(1 - 80 * EPS)).isUnverified().leavesOpen("stabilizing", "within rounding of 1");
        zero(uncontrolled(1 - 80 * EPS).expecting(Status.SOLVED)).passes();
        zero(uncontrolled(1 - 160 * EPS)).passes();
    }

    private static List<Matrix> scalar(double value) {
        return List.of(Matrix.columnOf(value));
    }

    private static Case<PeriodicRiccati> uncontrolled(double radius) {
        List<Matrix> a = List.of(Matrices.diagonal(radius, 0.25), IDENTITY);
        List<Matrix> zeros = List.of(ZERO, ZERO);
        return Case.of(PeriodicRiccati.KIND, new PeriodicRiccati(a, zeros, zeros, List.of(IDENTITY, IDENTITY)));
    }

    private static JudgementAssert zero(Case<PeriodicRiccati> given) {
        return judging(PeriodicRiccati.KIND, given, new PeriodicRiccati.Solution(List.of(ZERO, ZERO)));
    }
}
