package org.pencilmark.conformance.singular;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pencilmark.api.singular.BlockType.COMPLEX_SCALAR;
import static org.pencilmark.api.singular.BlockType.REAL_SCALAR;
import static org.pencilmark.api.singular.StructuredSingularValue.KIND;
import static org.pencilmark.conformance.JudgementAssert.judging;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.List;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.singular.StructuredSingularValue;
import org.pencilmark.api.singular.StructuredSingularValue.Solution;
import org.pencilmark.conformance.JudgementAssert;

class MuJudgeTest {
    private static final Matrix IDENTITY = Matrices.identity(2);

    /** Its mu is 1, and D = I with G = g I proves that for every g >= 0. */
    private static final StructuredSingularValue TWO_REALS = new StructuredSingularValue(
            Matrices.diagonal(ComplexVector.of(List.of(Complex.ONE, Complex.I))),
            new int[] {1, 1},
            List.of(REAL_SCALAR, REAL_SCALAR));

    /** The rounding error of that proof for each unit of g: 30 n eps times 4 |M| |I|. */
    private static final double ROUNDING = 60 * EPS * 8;

    @Test
    void aGNeedsItsD() {
        judging(KIND, TWO_REALS, Solution.above(1, null, IDENTITY)).fails("shape", "G comes without D");
    }

    @Test
    void theScalingsMayHaveAnyCommonFactor() {
        for (int exponent : new int[] {-1000, 1000}) {
            judging(KIND, TWO_REALS, Solution.above(1, IDENTITY.scalb(exponent), IDENTITY.scalb(exponent)))
                    .passes();
        }
    }

    @Test
    void aTrueBoundMustHoldByMoreThanTheRoundingErrors() {
        double g = (2 * 2 - 1) / ROUNDING;

        proving(2, 0.9 * g).passes();
        proving(2, 1.1 * g).isUnverified("scaling", "rounding errors hide");
    }

    /** The rounding of D itself multiplies the errors by |I|^2 = 2. */
    @Test
    void aFalseBoundMustFailByMoreThanTheRoundingErrors() {
        double g = (1 - 0.5 * 0.5) / (2 * ROUNDING);

        proving(0.5, 0.9 * g).fails("scaling").measures("scaling", 2);
        proving(0.5, 1.1 * g).isUnverified("scaling", "rounding errors hide");
    }

    @Test
    void anEigenvalueThatRoundingCanMoveToOneIsNotCalledWrong() {
        DoubleFunction<JudgementAssert> split = by -> judging(
                KIND,
                new StructuredSingularValue(splitJordanBlock(by), new int[] {2}, List.of(COMPLEX_SCALAR))
                        .withTolerance(1e-10),
                Solution.below(1, IDENTITY));

        split.apply(0x1p-23).isUnverified("singular", "too ill conditioned");
        split.apply(0x1p-15).fails("singular");
    }

    @Test
    void theFloorOfAHermitianMatrixIsJustBelowItsNorm() {
        assertThat(SpectralFloor.of(Matrices.diagonal(3, -4), true)).isCloseTo(4 * (1 - MuJudge.SLACK), within(1e-12));
    }

    @Test
    void realBlocksTakeTheirFloorFromRealEigenvalues() {
        Matrix m = Matrix.ofRows(new double[][] {{0, -3, 0}, {3, 0, 0}, {0, 0, 2}});

        assertThat(SpectralFloor.of(m, false)).isCloseTo(3 - 3 * MuJudge.SLACK, within(1e-12));
        assertThat(SpectralFloor.of(m, true)).isCloseTo(2 - 3 * MuJudge.SLACK, within(1e-12));
    }

    /** The condition of each eigenvalue is the reciprocal of the split. */
    @Test
    void theFloorGivesWayByTheErrorBoundOfItsEigenvalue() {
        double split = 0x1p-15;
        double norm = 1 + Math.sqrt(2);
        double radius = 60 * EPS * norm / split;

        assertThat(SpectralFloor.of(splitJordanBlock(split), true))
                .isCloseTo(1 + split - radius - MuJudge.SLACK * norm, within(radius / 4));
    }

    @Test
    void realEigenvaluesThatRoundingCanMakeComplexGiveNoFloor() {
        assertThat(SpectralFloor.of(splitJordanBlock(0x1p-23), true)).isZero();
    }

    private static JudgementAssert proving(double upper, double g) {
        return judging(KIND, TWO_REALS, Solution.above(upper, IDENTITY, IDENTITY.times(g)));
    }

    /** A balanced matrix with the eigenvalues 1 + split and 1 - split. */
    private static Matrix splitJordanBlock(double split) {
        return Matrix.ofRows(new double[][] {{2, 1}, {split * split - 1, 0}});
    }
}
