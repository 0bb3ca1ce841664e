package org.pencilmark.conformance.singular;

import static org.pencilmark.api.singular.SingularValues.KIND;
import static org.pencilmark.conformance.JudgementAssert.judging;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.singular.SingularValues;
import org.pencilmark.api.singular.SingularValues.Solution;
import org.pencilmark.conformance.JudgementAssert;
import org.pencilmark.datasets.Case;

class SvdJudgeTest {
    private static final Matrix GRADED = Matrix.ofRows(new double[][] {{1, 0, 0}, {0, 1e-20, 0}});

    @Test
    void theRelativeErrorOfAGradedValueIsShownButFailsNothing() {
        for (Matrix a : List.of(GRADED, GRADED.transpose())) {
            withTheSmallValueDoubled(a).passes().measures("relative-error", 1 / (3 * EPS));
        }
    }

    @Test
    void aComplexMatrixHasNoRelativeErrorUnlessItsValuesAreKnown() {
        withTheSmallValueDoubled(GRADED.times(Complex.I)).passes().omits("relative-error");
    }

    /** The value is 16 sqrt(2) = 22.6 spacings, and the vector is exact. */
    @Test
    void aSubnormalValueIsMeasuredInSpacings() {
        SingularValues tiny = new SingularValues(Matrix.columnOf(16, 16).times(Double.MIN_VALUE));
        Matrix u = Matrix.columnOf(1, 1).times(Math.sqrt(0.5));
        double error = 23 - 16 * Math.sqrt(2);

        judging(KIND, tiny, new Solution(new double[] {23 * Double.MIN_VALUE}, u, Matrices.identity(1)))
                .passes()
                .measures("values", error)
                .measures("residual", error);
    }

    private static JudgementAssert withTheSmallValueDoubled(Matrix a) {
        return judging(
                KIND, Case.of(KIND, new SingularValues(a)).tagged("row-graded"), new Solution(new double[] {1, 2e-20}));
    }
}
