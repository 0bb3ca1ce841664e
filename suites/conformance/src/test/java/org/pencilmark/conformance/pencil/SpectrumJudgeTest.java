package org.pencilmark.conformance.pencil;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pencilmark.conformance.AnswerAssert.assertThatAnswer;
import static org.pencilmark.linalg.Blas.product;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.ExactDeterminant;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.pencil.GeneralizedEigen;
import org.pencilmark.api.pencil.GeneralizedEigen.Solution;
import org.pencilmark.api.pencil.PolynomialEigen;
import org.pencilmark.conformance.judge.Suites;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Gallery;
import org.pencilmark.datasets.Recipe;
import org.pencilmark.datasets.pencil.PencilDatasets;
import org.pencilmark.linalg.Svd;
import org.pencilmark.reference.pencil.CompanionQz;
import org.pencilmark.reference.pencil.InfiniteDeflation;
import org.pencilmark.reference.pencil.LapackQz;
import org.pencilmark.reports.Verdict;

/** Near misses for pencils and polynomials, none of which has a known answer to compare with. */
class SpectrumJudgeTest {
    private static final GeneralizedEigen CONSTRAINED = new GeneralizedEigen(
            Matrix.ofRows(new double[][] {{2e9, -1e9, 1}, {-1e9, 2e9, 0}, {1, 0, 0}}), Matrices.diagonal(1, 1, 0));

    private static GeneralizedEigen hidden(Matrix a, Matrix b) {
        Draw draw = new Draw(Recipe.of(a.rows(), 1));
        Matrix q = draw.unitary(a.rows(), false);
        Matrix z = draw.unitary(a.rows(), false);
        return new GeneralizedEigen(product(q, a, z), product(q, b, z));
    }

    private static Answer<Solution> pairs(double[] alpha, double... beta) {
        return Answer.solved(new Solution(ComplexVector.real(alpha), ComplexVector.real(beta), null));
    }

    private static Verdict verdict(GeneralizedEigen problem, Answer<Solution> answer) {
        return Suites.of(GeneralizedEigen.KIND)
                .judge(Case.of(GeneralizedEigen.KIND, problem), answer, false)
                .verdict();
    }

    private static void assertFails(String check, GeneralizedEigen problem, Answer<Solution> answer) {
        assertThatAnswer(GeneralizedEigen.KIND, answer).failsCheck(problem, "generalized-eigen." + check);
    }

    @Test
    void infinityHasAMultiplicityToo() {
        GeneralizedEigen problem = hidden(Matrices.diagonal(1, 2, 1), Matrices.diagonal(1, 1, 0));
        assertThat(verdict(problem, pairs(new double[] {-7, 1e-200, 2e200}, 0, 1e-200, 1e200)))
                .isEqualTo(Verdict.PASS);
        assertFails("completeness", problem, pairs(new double[] {1, 1, 1}, 1, 0, 0));
        assertFails("completeness", problem, pairs(new double[] {1, 2, 2}, 1, 1, 1));
    }

    @Test
    void aBlockAtInfinityMayScatterButNotMove() {
        GeneralizedEigen problem = hidden(Matrices.identity(3), Gallery.jordanBlock(3, 0));
        ComplexVector scattered = ComplexVector.of(3, k -> Complex.polar(5e-6, 2 * Math.PI * k / 3));
        assertThat(verdict(problem, Answer.solved(new Solution(ComplexVector.real(1, 1, 1), scattered, null))))
                .isEqualTo(Verdict.PASS);
        assertFails("completeness", problem, pairs(new double[] {1, 1, 1}, 1e-8, 1e-8, 1e-8));
    }

    @Test
    void aSmallConstraintDoesNotMakeAPencilSingular() {
        assertFails("false-singular", CONSTRAINED, Answer.solved(Solution.SINGULAR));
        assertThat(verdict(CONSTRAINED, pairs(new double[] {1, 2, 3}, 1, 1, 1))).isEqualTo(Verdict.UNVERIFIED);
        assertThat(verdict(CONSTRAINED, pairs(new double[] {2e9, 1, 1}, 1, 0, 0)))
                .isEqualTo(Verdict.PASS);
        assertThat(verdict(CONSTRAINED, new LapackQz().solve(CONSTRAINED))).isEqualTo(Verdict.PASS);
    }

    @Test
    void longBlocksAtZeroAndInfinityDoNotMakeAPencilSingular() {
        Matrix nilpotent = Gallery.jordanBlock(330, 0);
        Matrix identity = Matrices.identity(330);
        assertFails(
                "false-singular",
                new GeneralizedEigen(
                        Matrices.blockDiagonal(nilpotent, identity), Matrices.blockDiagonal(identity, nilpotent)),
                Answer.solved(Solution.SINGULAR));
    }

    @Test
    void anExactlySingularPencilNeedsAClaimOrATinyPair() {
        GeneralizedEigen problem = new GeneralizedEigen(
                Matrix.ofRows(new double[][] {{2, 1}, {-2, -1}}), Matrix.ofRows(new double[][] {{5, 2}, {-5, -2}}));
        assertFails("missed-singular", problem, pairs(new double[] {1, 2}, 1, 1));
        assertThat(List.of(
                        Answer.solved(Solution.SINGULAR),
                        pairs(new double[] {0, 2}, 0, 1),
                        pairs(new double[] {1e-16, 2}, 1e-16, 1)))
                .allMatch(answer -> verdict(problem, answer) == Verdict.PASS);
    }

    @Test
    void theExactTestSeesOneUlpAndKnowsI() {
        Matrix a = Matrix.ofComplex(2, 2, (i, j) -> i != j ? Complex.I : Complex.of(i == 0 ? 0x1p-1030 : 0));
        Matrix rankOne = Matrix.ofComplex(2, 2, (i, j) -> i != j ? Complex.I : Complex.of(i == 0 ? 0.125 : -8));
        assertThat(ExactDeterminant.vanishes(List.of(rankOne, rankOne.scalb(-1060))))
                .isTrue();
        assertThat(ExactDeterminant.vanishes(List.of(rankOne, a))).isFalse();
        assertThat(ExactDeterminant.vanishes(List.of(rankOne.plus(Matrices.diagonal(Math.ulp(0.125), 0)))))
                .isFalse();
    }

    @Test
    void malformedAnswersAreExplained() {
        assertFails("shape", CONSTRAINED, Answer.solved(new Solution(ComplexVector.real(1, 2, 3), null, null, false)));
        assertFails(
                "false-singular", hidden(Matrices.identity(2), Matrices.identity(2)), pairs(new double[] {1, 0}, 1, 0));
    }

    @ParameterizedTest
    @CsvSource({"2, 1", "2, 1e6", "5, 1", "12, 1e3"})
    void theCompanionFormGivesThePolynomialsOwnSingularValues(int degree, double damping) {
        Draw draw = new Draw(Recipe.of(4, degree));
        PolynomialEigen problem = new PolynomialEigen(IntStream.rangeClosed(0, degree)
                .mapToObj(i -> draw.gaussian(4, 4).times(i == 1 ? damping : 1))
                .toList());
        ScaledPolynomial polynomial = new ScaledPolynomial(problem.coefficients());
        Resolvent resolvent = CompanionResolvent.of(polynomial);
        assertThat(new CompanionQz().solve(problem).orElseThrow().eigenvalues().stream())
                .allSatisfy(value -> {
                    Point z = polynomial.point(value, Complex.ONE).near(1e-9, 0.3);
                    assertThat(resolvent.smallestSingularValue(z) / Svd.smallest(polynomial.at(z)))
                            .isBetween(0.99, 1.05);
                });
    }

    @Test
    void oneValueOfAPolynomialMayNotBeOffOrGivenTwice() {
        PolynomialEigen problem =
                PencilDatasets.POLYNOMIAL.curated("damped-beam-12").problem();
        ComplexVector right = new CompanionQz().solve(problem).orElseThrow().eigenvalues();
        ComplexVector ones = right.map(value -> Complex.ONE);
        for (int k = 0; k < right.size(); k++) {
            int spoilt = k;
            ComplexVector off = ComplexVector.of(right.size(), i -> right.get(i).times(i == spoilt ? 1 + 1e-4 : 1));
            ComplexVector twice =
                    ComplexVector.of(right.size(), i -> right.get(i == spoilt ? (i + 1) % right.size() : i));
            assertThatAnswer(PolynomialEigen.KIND, Answer.solved(new PolynomialEigen.Solution(off, ones, null)))
                    .failsCheck(problem, "polynomial-eigen.value-error");
            assertThatAnswer(PolynomialEigen.KIND, Answer.solved(new PolynomialEigen.Solution(twice, ones, null)))
                    .failsCheck(problem, "polynomial-eigen.completeness");
        }
    }

    @Test
    void blocksAtInfinityAreJudgedWithoutAKnownAnswer() {
        PolynomialEigen problem =
                PencilDatasets.POLYNOMIAL.curated("lin-exit-4").problem();
        Answer<PolynomialEigen.Solution> right = new InfiniteDeflation(InfiniteDeflation.Variant.LIN).solve(problem);
        assertThatAnswer(PolynomialEigen.KIND, right).solves(problem);
        for (int[] wrong : new int[][] {{2, 2, 2}, {4, 1, 1}, {3, 3}, {3, 1, 1, 1}, {3, 2}}) {
            assertThatAnswer(PolynomialEigen.KIND, right.map(solution -> solution.withInfiniteBlocks(wrong)))
                    .failsCheck(problem, "polynomial-eigen.infinite-blocks");
        }
    }
}
