package org.pencilmark.conformance.singular;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pencilmark.api.singular.BlockType.COMPLEX_SCALAR;
import static org.pencilmark.api.singular.BlockType.REAL_FULL;
import static org.pencilmark.api.singular.BlockType.REAL_SCALAR;
import static org.pencilmark.api.singular.StructuredSingularValue.KIND;
import static org.pencilmark.conformance.AnswerAssert.assertThatAnswer;
import static org.pencilmark.linalg.Blas.product;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.singular.BlockType;
import org.pencilmark.api.singular.StructuredSingularValue;
import org.pencilmark.api.singular.StructuredSingularValue.Solution;
import org.pencilmark.conformance.judge.Suites;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Gallery;
import org.pencilmark.datasets.Generator;
import org.pencilmark.datasets.Recipe;
import org.pencilmark.datasets.singular.SingularDatasets;
import org.pencilmark.linalg.Eigen;
import org.pencilmark.reference.singular.DScaling;
import org.pencilmark.reference.singular.GkrOde;
import org.pencilmark.reference.singular.GkrRankOne;
import org.pencilmark.reference.singular.PackardDoylePower;
import org.pencilmark.reports.Verdict;

/** Edge cases of the judge of mu, and what its solvers claim beyond passing {@code check}. */
class StructuredSingularValueTest {
    private static final Matrix ONE = Matrices.identity(1);

    private static StructuredSingularValue oneBlock(Matrix m, BlockType type) {
        return new StructuredSingularValue(m, new int[] {m.rows()}, List.of(type));
    }

    private static Verdict verdict(StructuredSingularValue problem, Solution solution) {
        return Suites.of(KIND)
                .judge(Case.of(KIND, problem), Answer.solved(solution), false)
                .verdict();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"companion-5-signed", "companion-9-signed", "four-scalars-gap", "rank-one-mixed", "real-full-3"})
    void theSpectralRadiusIsNotMu(String name) {
        Case<StructuredSingularValue> given = SingularDatasets.STRUCTURED.curated(name);
        StructuredSingularValue problem = given.problem();
        Complex lambda = Eigen.valuesOf(problem.m()).stream()
                .max(Comparator.comparingDouble(Complex::abs))
                .orElseThrow();
        Matrix delta = Matrices.identity(problem.size()).times(Complex.ONE.dividedBy(lambda));
        Solution asMu = new Solution(lambda.abs(), delta, lambda.abs(), null, null);
        assertThat(Suites.of(KIND).judge(given, Answer.solved(asMu), false).verdict())
                .isEqualTo(Verdict.WRONG);
        assertThat(verdict(problem, asMu)).isNotEqualTo(Verdict.PASS);
    }

    @Test
    void theFlowReachesMuWhereThePowerMethodAndTheScalingDoNot() {
        Case<StructuredSingularValue> gap = SingularDatasets.STRUCTURED.curated("four-scalars-gap");
        assertThatAnswer(KIND, new GkrOde().solve(gap.problem())).solves(gap.tagged("attainable"));
        assertThat(new PackardDoylePower().solve(gap.problem()).message()).contains("did not settle");
        assertThat(new DScaling().solve(gap.problem()).orElseThrow().upper()).isCloseTo(1, within(1e-6));
    }

    @Test
    void theFlowIsNotTrappedByAZeroEigenvalue() {
        Matrix m = Matrix.ofComplex(2, 2, (i, j) -> j == 0 ? new Complex(0.5, 0.75) : new Complex(0.25, -5.5));
        StructuredSingularValue problem =
                new StructuredSingularValue(m, new int[] {1, 1}, List.of(COMPLEX_SCALAR, REAL_SCALAR));
        assertThat(new GkrOde().solve(problem).orElseThrow().lower())
                .isGreaterThanOrEqualTo(m.at(0, 0).abs());
    }

    @Test
    void theScalingFindsAPlantedMu() {
        Generator<StructuredSingularValue> planted = SingularDatasets.STRUCTURED.generator("badly-scaled");
        for (int seed = 0; seed < 10; seed++) {
            assertThat(new DScaling()
                            .solve(planted.generate(planted.recipe(seed)).problem())
                            .orElseThrow()
                            .upper())
                    .isCloseTo(1, within(1e-5));
        }
    }

    @Test
    void aSmallSingularValueIsNoProof() {
        StructuredSingularValue problem = oneBlock(Matrix.of(2, 2, (i, j) -> i < j ? 1e16 : 0), COMPLEX_SCALAR);
        assertThatAnswer(KIND, Answer.solved(Solution.below(1, Matrices.identity(2))))
                .failsCheck(problem, "structured-singular-value.singular");
    }

    @Test
    void aDefectiveEigenvalueRejectsNoRightAnswer() {
        Draw.Unimodular basis = new Draw(Recipe.of(4, 3)).unimodular(4);
        DoubleFunction<StructuredSingularValue> hidden = lambda ->
                oneBlock(product(basis.matrix(), Gallery.jordanBlock(4, lambda), basis.inverse()), COMPLEX_SCALAR);
        assertThat(verdict(hidden.apply(0), Solution.below(0, null))).isEqualTo(Verdict.PASS);
        assertThat(verdict(hidden.apply(1), Solution.below(1, Matrices.identity(4))))
                .isNotEqualTo(Verdict.WRONG);
        assertThat(verdict(
                        hidden.apply(1), Solution.below(2, Matrices.identity(4).times(0.5))))
                .isEqualTo(Verdict.WRONG);
        assertThatAnswer(KIND, new DScaling().solve(hidden.apply(1))).solves(hidden.apply(1));
    }

    @Test
    void anUpperBoundCountsOnlyWithItsProof() {
        StructuredSingularValue rotation =
                SingularDatasets.STRUCTURED.curated("rotation-real-scalar").problem();
        assertThat(verdict(rotation, Solution.above(1, null, null))).isEqualTo(Verdict.PASS);
        assertThat(verdict(rotation, Solution.above(0.5, null, null))).isEqualTo(Verdict.UNVERIFIED);
        for (BlockType type : List.of(REAL_SCALAR, REAL_FULL)) {
            StructuredSingularValue imaginary = oneBlock(ONE.times(Complex.I), type);
            assertThat(verdict(imaginary, Solution.above(0, ONE, ONE))).isEqualTo(Verdict.PASS);
            assertThat(verdict(imaginary, Solution.above(0, ONE, ONE.negate()))).isEqualTo(Verdict.WRONG);
        }
    }

    @Test
    void aHugeGExcusesNothing() {
        Matrix m = Matrices.diagonal(ComplexVector.of(List.of(Complex.ONE, Complex.I)));
        StructuredSingularValue problem =
                new StructuredSingularValue(m, new int[] {1, 1}, List.of(REAL_SCALAR, REAL_SCALAR));
        assertThat(verdict(
                        problem,
                        Solution.above(
                                0.1, Matrices.identity(2), Matrices.identity(2).times(1e20))))
                .isNotEqualTo(Verdict.PASS);
    }

    @Test
    void theZeroMatrixHasMuZero() {
        StructuredSingularValue zero = oneBlock(Matrices.zeros(2, 2), COMPLEX_SCALAR);
        Stream.of(new GkrOde(), new GkrRankOne(), new PackardDoylePower(), new DScaling())
                .forEach(solver -> assertThatAnswer(KIND, solver.solve(zero)).solves(zero));
    }

    @Test
    void badInputIsNamed() {
        assertThatThrownBy(() -> new StructuredSingularValue(ONE, new int[] {2}, List.of(REAL_FULL)))
                .hasMessageContaining("sizes must add up to 1");
        assertThatThrownBy(() -> new StructuredSingularValue(ONE, new int[] {1}, List.of()))
                .hasMessageContaining("types must have one entry");
    }
}
