package org.pencilmark.conformance.singular;

import static org.pencilmark.api.singular.HyperbolicGsvd.KIND;
import static org.pencilmark.conformance.JudgementAssert.judging;
import static org.pencilmark.linalg.Precision.EPS;

import org.junit.jupiter.api.Test;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.singular.HyperbolicGsvd;
import org.pencilmark.api.singular.HyperbolicGsvd.Factors;
import org.pencilmark.api.singular.HyperbolicGsvd.Solution;
import org.pencilmark.conformance.JudgementAssert;
import org.pencilmark.datasets.singular.HyperbolicGsvdExpected;
import org.pencilmark.linalg.Vectors;

class HyperbolicJudgeTest {
    private static final Matrix ONE = Matrices.identity(1);

    /** The unit of rounding error for two rows. */
    private static final double U = 2 * EPS;

    @Test
    void factorsComeAllOrNone() {
        Solution onlyQ = new Solution(new double[] {1}, null, ONE, null, null, null, null, null);

        judging(KIND, new HyperbolicGsvd(ONE, ONE, new double[] {1}), onlyQ).fails("shape", "all or none");
    }

    @Test
    void aZeroEigenvalueMayHaveTheNegativeSign() {
        Matrix zero = Matrices.zeros(1, 1);
        double[] minus = {-1};

        judging(
                        KIND,
                        new HyperbolicGsvd(zero, ONE, minus),
                        new Solution(new double[1], null, new Factors(ONE, ONE, ONE, zero, ONE, minus)))
                .passes();
    }

    @Test
    void theDefectOfHIsMeasuredAgainstItsSquaredNorm() {
        double squaredNorm = (16 + 1.0 / 16) / 2;

        rotated(4, 1 + 1e-6).fails("hyperbolic").measures("hyperbolic", 2e-6 / (U * squaredNorm));
    }

    /** The error allowed in H'JH is 1000 u t^2 / 2, which reaches 0.1 at t = 6.7e5. */
    @Test
    void anHSoLargeThatItsSignsAreHiddenIsNotCalledRight() {
        rotated(0x1p19, 1).passes();
        rotated(0x1p20, 1).isUnverified("hyperbolic", "hide the signs");
    }

    @Test
    void aKnownValueWithoutADeterminedDigitIsNotDemanded() {
        judging(
                        KIND,
                        new HyperbolicGsvd(ONE, ONE, new double[] {1}),
                        new HyperbolicGsvdExpected(new double[] {1}, new double[] {1e15}),
                        new Solution(new double[] {1}))
                .passes()
                .omits("forward");
    }

    /** Rounding moves the second value by 30 u 1e8 = 1.3e-6. */
    @Test
    void aValueSharesTheConditionOfOneThatCanReachIt() {
        double[] condition = {1, 1e8};

        forward(1 + 1e-9, condition, 1 + 1e-7, 1 + 1e-7).measures("forward", 1e-7 / (U * 1e8));
        forward(1.25, condition, 1 + 1e-7, 1.25).measures("forward", 1e-7 / U);
    }

    /** Pairing the two equal numbers would leave the others 50 units apart. */
    @Test
    void aPairingWithinTheLimitIsPreferredToACloserOneBeyondIt() {
        double gap = 25 * U * 1e6;

        forward(1 + gap, new double[] {1e6, 1e6}, 1 - gap, 1).measures("forward", 25);
    }

    @Test
    void anInfiniteValueWithoutANullVectorIsWrongUnlessJIsSingularOnTheRange() {
        Solution infinite = new Solution(new double[] {Double.POSITIVE_INFINITY});
        double[] j = {1, -1};

        judging(KIND, new HyperbolicGsvd(ONE, Matrix.columnOf(1, 1), j), infinite)
                .isUnverified("placement", "J is singular");
        judging(KIND, new HyperbolicGsvd(ONE, Matrix.columnOf(2, 1), j), infinite)
                .fails("placement");
    }

    @Test
    void aSharedNullVectorLeavesEveryValueOpen() {
        Matrix a = Matrices.diagonal(1, 1e-20);

        judging(KIND, new HyperbolicGsvd(a, a, new double[] {1, 1}), new Solution(new double[] {1, 7}))
                .isUnverified("placement", "share a null vector");
    }

    @Test
    void aSampleOfALongListProvesNothingButIncludesTheLastValue() {
        int n = Placement.MAX_PLACED + 2;
        Matrix identity = Matrices.identity(n);
        HyperbolicGsvd problem = new HyperbolicGsvd(identity, identity, Vectors.filled(n, 1));

        judging(KIND, problem, new Solution(Vectors.filled(n, 1))).isUnverified("placement", "one value in 2");
        judging(KIND, problem, new Solution(Vectors.of(n, i -> i < n - 1 ? 1 : 2)))
                .fails("placement", "2.0 is not an eigenvalue");
    }

    /** X = 1 and Y = (cosh, sinh) of log t, which has the eigenvalue 1 and is its own H, here stretched. */
    private static JudgementAssert rotated(double t, double stretch) {
        Matrix y = Matrix.columnOf((t + 1 / t) / 2, (t - 1 / t) / 2);
        Factors factors = new Factors(ONE, y.times(stretch), ONE, ONE, ONE, new double[] {1});
        return judging(
                KIND, new HyperbolicGsvd(ONE, y, new double[] {1, -1}), new Solution(new double[] {1}, null, factors));
    }

    /** A diagonal pair with the eigenvalues 1 and {@code second}, whose conditions are the reciprocals of Y. */
    private static JudgementAssert forward(double second, double[] condition, double... found) {
        Matrix y = Matrices.diagonal(1 / condition[0], 1 / condition[1]);
        HyperbolicGsvd problem =
                new HyperbolicGsvd(y.scaleRows(new double[] {1, Math.sqrt(second)}), y, new double[] {1, 1});
        return judging(
                KIND, problem, new HyperbolicGsvdExpected(new double[] {1, second}, condition), new Solution(found));
    }
}
