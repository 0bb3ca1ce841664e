package org.pencilmark.conformance.complementarity;

import static org.pencilmark.conformance.JudgementAssert.judging;
import static org.pencilmark.conformance.JudgementAssert.judgingAnswer;
import static org.pencilmark.linalg.Precision.EPS;

import org.junit.jupiter.api.Test;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Status;
import org.pencilmark.api.complementarity.Lcp;
import org.pencilmark.conformance.JudgementAssert;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.complementarity.LcpExpected;
import org.pencilmark.linalg.Vectors;

/** What each check of {@code lcp} measures, and where it stops deciding. */
class LcpChecksTest {
    private static final Matrix ONES = Matrix.of(2, 2, (i, j) -> 1);

    /** Its rows add up to zero, so y = (1, 1) is a certificate exactly if the entries of q add up to less. */
    private static final Matrix OPPOSED = Matrix.ofRows(new double[][] {{1, -1}, {-1, 1}});

    @Test
    void aNegativeQInAZeroRowIsAWholeViolationAtAnyScale() {
        judging(Lcp.KIND, lcp(Matrices.diagonal(1, 0), -4, -1e-20), new Lcp.Solution(new double[] {4, 0}))
                .measures("residual", 1);
    }

    @Test
    void aSlackMayHaveTheRoundingErrorsOfAHugeQ() {
        Case<Lcp> given = lcp(Matrices.identity(2), -1, 1e12);
        double[] x = {1, 0};
        judging(Lcp.KIND, given, new Lcp.Solution(x, new double[] {0, Math.nextUp(1e12)}))
                .passes();
        judging(Lcp.KIND, given, new Lcp.Solution(x, new double[] {0, 1e12 + 1}))
                .fails("slack");
    }

    @Test
    void aSlackMayHaveTheRoundingErrorsOfAHugeX() {
        Case<Lcp> given = lcp(Matrix.ofRows(new double[][] {{0, -1}, {1, 0}}), 1e6, -1e-6);
        judging(Lcp.KIND, given, new Lcp.Solution(new double[] {1e-6, 1e6}, new double[] {0, 1e-10}))
                .passes();
    }

    @Test
    void theConditionIsThatOfTheActiveEquations() {
        // M is singular, but at (1, 0) the equations are [1 1; 0 1], whose inverse has the norm 2.
        Case<Lcp> given = lcp(ONES, -1, 0).expecting(LcpExpected.only(new double[] {1, 0}));
        double slack = given.problem().tolerance() + 60 * EPS;
        judging(Lcp.KIND, given, new Lcp.Solution(new double[] {2, 0})).measures("forward", 1 / (2 * slack));
    }

    @Test
    void aKnownSolutionThatIsNotIsolatedRulesOutNoOther() {
        Matrix known = Matrix.ofRows(new double[][] {{0.5, 1}, {0.5, 0}});
        Case<Lcp> given = lcp(ONES, -1, -1).expecting(new LcpExpected(null, known, null));
        judging(Lcp.KIND, given, new Lcp.Solution(new double[] {0, 1}))
                .passes()
                .leavesOpen("forward", "cannot be bounded");
        judging(Lcp.KIND, given, new Lcp.Solution(new double[] {1, 0})).meets("forward");
    }

    @Test
    void aLargeSparseMatrixIsNotInverted() {
        int n = 3001;
        Case<Lcp> given = lcp(Matrices.sparseIdentity(n), Vectors.filled(n, -1))
                .expecting(LcpExpected.only(Vectors.filled(n, 1)));
        judging(Lcp.KIND, given, new Lcp.Solution(Vectors.filled(n, 2)))
                .fails("residual")
                .leavesOpen("forward", "cannot be bounded");
    }

    @Test
    void zeroSolvesEveryProblemWithoutANegativeQ() {
        judgingAnswer(Lcp.KIND, lcp(Matrices.diagonal(-1, -1), 0, 1), Answer.noSolution())
                .fails("status", "always has a solution");
    }

    @Test
    void aCertificateNeedsAGap() {
        certified(lcp(OPPOSED, -1, 1), 1, 1).fails("certificate", "q'y is not negative");
    }

    @Test
    void aCertificateJustBeyondRoundingProvesNothing() {
        certified(lcp(OPPOSED, -1, -1), 1, 1 + 300 * EPS)
                .isUnverified()
                .leavesOpen("certificate", "just beyond rounding");
    }

    @Test
    void aRoughCertificateStandsIfTheClaimIsKnownToBeTrue() {
        certified(lcp(OPPOSED, -1, -1).expecting(Status.NO_SOLUTION), 1, 1 + 1e-11)
                .passes()
                .leavesOpen("certificate", "the claim is true");
    }

    @Test
    void aSmallColumnDoesNotHideAHugeSolution() {
        // M is a P-matrix, so there is a solution.
        Matrix m = Matrix.ofRows(new double[][] {{1, -1e-3}, {-1, 1e-3 * (1 + 1e-11)}});
        certified(lcp(m, -1, -1), 1, 1)
                .fails("certificate", "a large solution may exist")
                .allows("certificate", 10 * 60 * EPS);
    }

    private static Case<Lcp> lcp(Matrix m, double... q) {
        return Case.of(Lcp.KIND, new Lcp(m, q));
    }

    private static JudgementAssert certified(Case<Lcp> given, double... y) {
        return judgingAnswer(Lcp.KIND, given, Answer.noSolution(new Lcp.Farkas(y)));
    }
}
