package org.pencilmark.conformance.polynomial;

import static org.pencilmark.api.polynomial.BlockInterpolation.KIND;
import static org.pencilmark.conformance.JudgementAssert.judging;
import static org.pencilmark.conformance.JudgementAssert.judgingNoSolution;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.polynomial.BlockInterpolation;
import org.pencilmark.api.polynomial.BlockInterpolation.Solution;
import org.pencilmark.api.polynomial.Side;

class InterpolationJudgeTest {
    /** The Vandermonde matrix has the norm 2 and the least value gap / 2, so rounding explains a gap of 240 eps. */
    @Test
    void onlyNodesThatAgreeToRoundingProveThatThereIsNoSolution() {
        judgingNoSolution(KIND, line(160 * EPS)).passes();
        judgingNoSolution(KIND, line(320 * EPS)).isUnverified("status", "not singular to rounding");
        judgingNoSolution(KIND, line(1e-6)).fails("status", "nonsingular");
    }

    @Test
    void aGradedVandermondeMatrixIsNotSingular() {
        Matrix node = Matrices.diagonal(1, 1e-20);
        Matrix value = Matrices.identity(2);

        judgingNoSolution(KIND, new BlockInterpolation(List.of(node, node.negate()), List.of(value, value), Side.RIGHT))
                .isUnverified("status", "not singular to rounding");
    }

    @Test
    void hugeCoefficientsMustStillGiveTheValuesToAHundredth() {
        double gap = 0x1p-40;

        judging(KIND, line(gap), throughTheFirstNode(100.5 / gap)).passes();
        judging(KIND, line(gap), throughTheFirstNode(102 / gap)).isUnverified("size", "values are lost");
        judging(KIND, line(0), throughTheFirstNode(100 / gap)).fails("size");
    }

    /** The values 0 and 100 at the nodes 1 and 1 + gap. */
    private static BlockInterpolation line(double gap) {
        return new BlockInterpolation(
                List.of(Matrix.columnOf(1), Matrix.columnOf(1 + gap)),
                List.of(Matrix.columnOf(0), Matrix.columnOf(100)),
                Side.RIGHT);
    }

    private static Solution throughTheFirstNode(double slope) {
        return new Solution(List.of(Matrix.columnOf(-slope), Matrix.columnOf(slope)));
    }
}
