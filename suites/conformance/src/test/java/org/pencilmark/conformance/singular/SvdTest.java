package org.pencilmark.conformance.singular;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pencilmark.api.singular.SingularValues.KIND;
import static org.pencilmark.conformance.AnswerAssert.assertThatAnswer;
import static org.pencilmark.linalg.Blas.product;

import org.junit.jupiter.api.Test;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Status;
import org.pencilmark.api.singular.SingularValues;
import org.pencilmark.api.singular.SingularValues.Solution;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Recipe;
import org.pencilmark.datasets.singular.SingularDatasets;
import org.pencilmark.datasets.singular.SvdExpected;
import org.pencilmark.linalg.LeastSquares;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.reference.singular.AlternatingQr;
import org.pencilmark.reference.singular.BarlowApplications;
import org.pencilmark.reference.singular.LapackGejsv;
import org.pencilmark.reference.singular.LapackGesdd;
import org.pencilmark.reference.singular.OneSidedSvd;
import org.pencilmark.reference.singular.OneSidedSvd.Variant;

/** Edge cases of the judge of {@code svd}, and what its solvers claim beyond passing {@code check}. */
class SvdTest {
    private final Draw draw = new Draw(Recipe.of(6, 1));

    @Test
    void hilbertsMatrixTellsTheOneSidedMethodsApart() {
        Case<SingularValues> hilbert = SingularDatasets.SVD.curated("hilbert-11");
        Answer<Solution> raw = new OneSidedSvd(Variant.BARLOW_RAW).solve(hilbert.problem());
        assertThatAnswer(KIND, new OneSidedSvd(Variant.RALHA).solve(hilbert.problem()))
                .failsCheck(hilbert.withoutExpected(), "svd.values");
        assertThatAnswer(KIND, raw).failsCheck(hilbert, "svd.orthogonal-U");
        assertThatAnswer(KIND, raw.map(all -> new Solution(all.s(), null, all.v())))
                .solves(hilbert);
    }

    @Test
    void theUnstableMethodsAreRightOnWellConditionedMatrices() {
        for (int n = 1; n <= 12; n++) {
            SingularValues problem = new SingularValues(draw.conditioned(n, 10, false));
            assertThatAnswer(KIND, new OneSidedSvd(Variant.RALHA).solve(problem))
                    .solves(problem);
            assertThatAnswer(KIND, new OneSidedSvd(Variant.BARLOW_RAW).solve(problem))
                    .solves(problem);
        }
    }

    @Test
    void eitherSetOfVectorsMayComeAloneAndSquare() {
        for (Case<SingularValues> given : SingularDatasets.SVD.curated()) {
            Svd svd = Svd.full(given.problem().a());
            assertThatAnswer(KIND, Answer.solved(new Solution(svd.s(), svd.u(), null)))
                    .solves(given);
            assertThatAnswer(KIND, Answer.solved(new Solution(svd.s(), null, svd.v())))
                    .solves(given);
            assertThatAnswer(KIND, Answer.solved(new Solution(svd.s(), svd.u(), svd.v())))
                    .solves(given);
        }
    }

    @Test
    void aLoneVectorMustLieInTheRowSpace() {
        assertThatAnswer(KIND, Answer.solved(new Solution(new double[] {1}, null, Matrix.columnOf(1 - 5e-15, 1e-7))))
                .failsCheck(new SingularValues(Matrix.ofRows(new double[] {1, 0})), "svd.span");
    }

    @Test
    void subnormalValuesNeedOnlyTheDigitsThatExist() {
        SingularValues tiny = new SingularValues(draw.gaussian(4, 3).scalb(-1060));
        assertThatAnswer(KIND, new LapackGesdd().solve(tiny)).solves(tiny);
        assertThatAnswer(KIND, Answer.solved(new Solution(new double[3]))).failsCheck(tiny, "svd.values");
    }

    @Test
    void whatCannotBeDoneIsSaid() {
        SingularValues huge = new SingularValues(Matrix.of(2, 2, (i, j) -> Double.MAX_VALUE));
        assertThat(new LapackGesdd().solve(huge).message()).contains("overflows");
        assertThat(new LapackGejsv().solve(huge).message()).contains("overflows");
        assertThat(new LapackGejsv()
                        .solve(new SingularValues(draw.gaussian(2, 2, true)))
                        .status())
                .isEqualTo(Status.UNSUPPORTED);
        assertThat(new AlternatingQr()
                        .solve(new SingularValues(draw.conditioned(3, 1.001, false)))
                        .status())
                .isEqualTo(Status.GAVE_UP);
        assertThatThrownBy(() -> new SingularValues(Matrices.sparseIdentity(6000)))
                .hasMessageContaining("at most 25000000 entries");
    }

    @Test
    void jacobiKeepsGradedValuesToFullRelativeAccuracy() {
        Case<SingularValues> graded = SingularDatasets.SVD.curated("row-graded-12");
        double[] ratios = Vectors.dividedBy(
                new LapackGejsv().solve(graded.problem()).orElseThrow().s(),
                graded.expected(SvdExpected.class).orElseThrow().s());
        assertThat(ratios).containsExactly(Vectors.filled(12, 1), within(1e-13));
    }

    @Test
    void leastSquaresFindsTheShortestSolution() {
        Matrix a = product(draw.integers(8, 3, 3), draw.integers(3, 5, 3));
        double[] b = draw.gaussians(8);
        assertThat(BarlowApplications.leastSquares(a, b)).containsExactly(LeastSquares.solve(a, b), within(1e-12));
        assertThat(BarlowApplications.positiveDefiniteEigen(Matrices.diagonal(1, -1)))
                .isEmpty();
    }
}
