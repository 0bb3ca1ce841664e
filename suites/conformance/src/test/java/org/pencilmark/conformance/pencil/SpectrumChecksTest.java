package org.pencilmark.conformance.pencil;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pencilmark.conformance.JudgementAssert.judging;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.pencil.GeneralizedEigen;
import org.pencilmark.api.pencil.PolynomialEigen;
import org.pencilmark.api.pencil.StandardEigen;
import org.pencilmark.conformance.JudgementAssert;
import org.pencilmark.datasets.Gallery;

/** Where the checks of eigenvalues and eigenvectors stop deciding, and the arithmetic under them. */
class SpectrumChecksTest {
    private static final Point ZERO = new Point(Complex.ZERO, Complex.ONE);

    @Test
    void theWayBetweenTwoPointsIgnoresTheirPhases() {
        Point halfwayToOne = Point.along(Complex.of(Math.tan(Math.PI / 8)), Complex.ONE);
        assertThat(ZERO.towards(Point.along(Complex.I, Complex.I), 0.5).distance(halfwayToOne))
                .isLessThan(1e-14);
    }

    @Test
    void aProductMayLeaveTheRangeOfADouble() {
        assertThat(SpectrumChecks.logOfProduct(1000, i -> new Complex(4, 4)).re())
                .isCloseTo(500 * Math.log(32), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.2, 1e-8, 1e-20, 1e-200})
    void inverseIterationFindsASingularValueThatStandsApart(double least) {
        Resolvent resolvent = new TriangularResolvent(Matrices.diagonal(least, 1), Matrices.identity(2));
        assertThat(resolvent.smallestSingularValue(ZERO) / least).isCloseTo(1, within(1e-3));
    }

    @Test
    void aPencilThatOnlyScalingMakesSingularMayGiveAZeroPairButNoClaim() {
        Matrix graded = Matrices.diagonal(1, 1e-20);
        GeneralizedEigen problem = new GeneralizedEigen(graded, graded);
        judging(GeneralizedEigen.KIND, problem, GeneralizedEigen.Solution.SINGULAR)
                .fails("false-singular", "only by the scaling");
        firstPairIs(problem, 0).isUnverified().leavesOpen("false-singular", "only by the scaling");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-10, 1e10})
    void aPairIsTinyAgainstTheNormsOfTheData(double scale) {
        Matrix singular = Matrices.diagonal(scale, 0);
        GeneralizedEigen problem = new GeneralizedEigen(singular, singular);
        firstPairIs(problem, 1e-16 * scale).passes();
        firstPairIs(problem, 1e-12 * scale).fails("missed-singular");
    }

    @Test
    void theBlocksAtInfinityOfAGradedPolynomialAreJudgedAfterScaling() {
        PolynomialEigen problem = new PolynomialEigen(List.of(Matrices.diagonal(1, 1e-14), Gallery.jordanBlock(2, 0)));
        var infinite = new PolynomialEigen.Solution(ComplexVector.real(1, 1), ComplexVector.real(0, 0), null);
        judging(PolynomialEigen.KIND, problem, infinite.withInfiniteBlocks(new int[] {2}))
                .passes();
        judging(PolynomialEigen.KIND, problem, infinite.withInfiniteBlocks(new int[] {1, 1}))
                .isUnverified();
        judging(PolynomialEigen.KIND, problem, infinite.withInfiniteBlocks(new int[] {1}))
                .fails("infinite-blocks", "2 values have beta = 0");
    }

    @Test
    void theVectorsOfAHermitianClusterAreDependentOnlyAtRoundingLevel() {
        thirdVectorLeavesThePlaneBy(0).fails("independence", "columns [0, 1, 2] are dependent");
        thirdVectorLeavesThePlaneBy(1e-12).passes().leavesOpen("independence", "nearly dependent");
        thirdVectorLeavesThePlaneBy(1e-8).meets("independence");
    }

    @Test
    void independenceIsNotAskedAtZero() {
        var repeated = new StandardEigen.Solution(
                ComplexVector.real(0, 0, 1), Matrices.identity(3).selectColumns(0, 0, 2));
        standard(Matrices.diagonal(0, 0, 1), repeated).passes();
    }

    @Test
    void aRepeatedValueThatIsNoEigenvalueIsNotBlamedOnItsVectors() {
        Matrix twice = Matrices.identity(2).selectColumns(0, 0);
        standard(Gallery.jordanBlock(2, 1), new StandardEigen.Solution(ComplexVector.real(2, 2), twice))
                .fails("value-error")
                .meets("independence");
    }

    @Test
    void whatIsMissingIsNamed() {
        Matrix one = Matrices.identity(1);
        standard(one, new StandardEigen.Solution(ComplexVector.real(1), null, true))
                .fails("orthonormal", "there are no vectors");
        judging(
                        GeneralizedEigen.KIND,
                        new GeneralizedEigen(one, one),
                        new GeneralizedEigen.Solution(null, null, null, false))
                .fails("shape", "alpha and beta, or singular");
    }

    @Test
    void theZeroMatrixIsNamedAsTheReasonToRejectATinyValue() {
        standard(Matrices.zeros(1, 1), new StandardEigen.Solution(ComplexVector.real(1e-20)))
                .fails("value-error", "the matrix is zero");
    }

    private static JudgementAssert firstPairIs(GeneralizedEigen problem, double size) {
        ComplexVector both = ComplexVector.real(size, 1);
        return judging(GeneralizedEigen.KIND, problem, new GeneralizedEigen.Solution(both, both, null));
    }

    private static JudgementAssert thirdVectorLeavesThePlaneBy(double height) {
        Matrix vectors = Matrix.ofRows(new double[][] {{1, 0, 1}, {0, 1, 1}, {0, 0, height}});
        return standard(Matrices.identity(3), new StandardEigen.Solution(ComplexVector.real(1, 1, 1), vectors));
    }

    private static JudgementAssert standard(Matrix a, StandardEigen.Solution solution) {
        return judging(StandardEigen.KIND, new StandardEigen(a), solution);
    }
}
