package org.pencilmark.conformance.pencil;

import static org.pencilmark.conformance.AnswerAssert.assertThatAnswer;
import static org.pencilmark.linalg.Blas.product;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pencilmark.api.Answer;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.pencil.StandardEigen;
import org.pencilmark.api.pencil.StandardEigen.Solution;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Gallery;
import org.pencilmark.datasets.Recipe;
import org.pencilmark.linalg.Eigen;
import org.pencilmark.linalg.Vectors;

/** Near misses, none of which has a known answer to compare with. */
class StandardEigenJudgeTest {
    private static Matrix hidden(Matrix a) {
        Matrix q = new Draw(Recipe.of(a.rows(), 1)).unitary(a.rows(), false);
        return product(q, a, q.transpose());
    }

    private static void assertFails(String check, Matrix a, Solution solution) {
        assertThatAnswer(StandardEigen.KIND, Answer.solved(solution))
                .failsCheck(new StandardEigen(a), "standard-eigen." + check);
    }

    @Test
    void closeValuesMayNotBeMerged() {
        assertFails(
                "completeness",
                hidden(Matrices.diagonal(1 - 1e-9, 1, 1 + 1e-9)),
                new Solution(ComplexVector.real(1, 1, 1)));
    }

    @Test
    void theZeroMatrixHasNoTinyEigenvalue() {
        assertFails("value-error", Matrices.zeros(1, 1), new Solution(ComplexVector.real(1e-20)));
    }

    @Test
    void aJordanBlockMayScatterButNotMove() {
        Matrix a = hidden(Gallery.jordanBlock(3, 1));
        assertThatAnswer(StandardEigen.KIND, Answer.solved(new Solution(Eigen.valuesOf(a))))
                .solves(new StandardEigen(a));
        assertFails("completeness", a, new Solution(ComplexVector.real(Vectors.filled(3, 1 + 1e-8))));
    }

    @Test
    void everyValueOfALargeMatrixIsChecked() {
        double[] values = Vectors.of(150, i -> i + 1.0);
        Matrix a = hidden(Matrices.diagonal(values));
        values[70] += 1e-6;
        values[71] -= 1e-6;
        assertFails("value-error", a, new Solution(ComplexVector.real(values)));
    }

    @Test
    void theVectorsOfAHermitianClusterMustHaveFullRank() {
        assertFails(
                "independence",
                Matrices.identity(3),
                new Solution(ComplexVector.real(1, 1, 1), Matrix.ofRows(new double[][] {{1, 0, 1}, {0, 1, 1}, {0, 0, 0}
                })));
        assertFails(
                "independence",
                Matrices.diagonal(1, 1, 2000),
                new Solution(
                        ComplexVector.real(1, 1, 2000), Matrices.identity(3).selectColumns(0, 0, 2)));
    }

    @Test
    void aDefectiveMatrixMayRepeatItsVector() {
        assertThatAnswer(
                        StandardEigen.KIND,
                        Answer.solved(new Solution(
                                ComplexVector.real(1, 1), Matrices.identity(2).selectColumns(0, 0))))
                .solves(new StandardEigen(Gallery.jordanBlock(2, 1)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-300, 1, 1e300})
    void noScaleHidesAnError(double scale) {
        Matrix a = Matrices.diagonal(scale, 2 * scale);
        assertThatAnswer(
                        StandardEigen.KIND,
                        Answer.solved(
                                new Solution(a.diagonal(), Matrices.identity(2).times(scale))))
                .solves(new StandardEigen(a));
        for (double wrong : new double[] {0, Double.MAX_VALUE, 2 * scale * (1 + 1e-11)}) {
            assertFails("value-error", a, new Solution(ComplexVector.real(scale, wrong)));
        }
    }
}
