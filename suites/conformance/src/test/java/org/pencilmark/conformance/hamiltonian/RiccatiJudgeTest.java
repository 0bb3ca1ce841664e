package org.pencilmark.conformance.hamiltonian;

import static org.pencilmark.conformance.JudgementAssert.judging;
import static org.pencilmark.linalg.Precision.EPS;

import org.junit.jupiter.api.Test;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.hamiltonian.Riccati;
import org.pencilmark.conformance.JudgementAssert;

/** Scalar equations q + 2 a x - g x^2 = 0 at the edges of the judge's scaling. */
class RiccatiJudgeTest {
    @Test
    void aLoopThatIsStableOnlyByCancellationIsUnverified() {
        // The double root 1 has the closed loop 0.
        judged(1, 1, -1, 1 + EPS).isUnverified().leavesOpen("stabilizing", "within rounding of the imaginary axis");
    }

    @Test
    void withoutAStateCostAAndGSetTheScaleOfZero() {
        judged(-1, 1, 0, 1e-20).passes();
        judged(-1, 1, 0, 1e-10).fails("residual");
    }

    @Test
    void withoutAnyCostOnlyZeroSolves() {
        judged(-1, 0, 0, 0).passes();
        judged(-1, 0, 0, 1e-20).fails("residual");
    }

    @Test
    void aZeroBlockDoesNotScaleTheOthersAway() {
        judged(1e-200, 1, 0, 2e-200).passes();
        judged(1e-200, 1, 0, 3e-200).fails("residual");
    }

    private static JudgementAssert judged(double a, double g, double q, double x) {
        Riccati problem = new Riccati(Matrix.columnOf(a), Matrix.columnOf(g), Matrix.columnOf(q), 1e-10);
        return judging(Riccati.KIND, problem, new Riccati.Solution(Matrix.columnOf(x)));
    }
}
