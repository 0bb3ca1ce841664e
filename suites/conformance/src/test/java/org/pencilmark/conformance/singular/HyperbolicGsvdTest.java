package org.pencilmark.conformance.singular;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pencilmark.api.singular.HyperbolicGsvd.KIND;
import static org.pencilmark.conformance.AnswerAssert.assertThatAnswer;

import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Status;
import org.pencilmark.api.singular.HyperbolicGsvd;
import org.pencilmark.api.singular.HyperbolicGsvd.Solution;
import org.pencilmark.conformance.judge.Suites;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Generator;
import org.pencilmark.datasets.Recipe;
import org.pencilmark.datasets.singular.HyperbolicGsvdExpected;
import org.pencilmark.datasets.singular.SingularDatasets;
import org.pencilmark.datasets.singular.SingularModels;
import org.pencilmark.reference.singular.ImplicitJacobi;
import org.pencilmark.reference.singular.ProductStep;
import org.pencilmark.reference.singular.QzOnProducts;
import org.pencilmark.reports.Verdict;

/** Edge cases of the judge of {@code hyperbolic-gsvd}, and what its solvers claim beyond passing {@code check}. */
class HyperbolicGsvdTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private static Verdict verdict(HyperbolicGsvd problem, double... eigenvalues) {
        return Suites.of(KIND)
                .judge(Case.of(KIND, problem), Answer.solved(new Solution(eigenvalues)), false)
                .verdict();
    }

    @ParameterizedTest
    @ValueSource(strings = {"x-hard", "y-hard", "both-hard"})
    void qzOnTheProductsIsCaughtOnTheHardPairs(String name) {
        Case<HyperbolicGsvd> given = SingularDatasets.HYPERBOLIC.curated("bojanczyk-10-" + name);
        assertThatAnswer(KIND, QzOnProducts.direct().solve(given.problem()))
                .failsCheck(given.problem(), "hyperbolic-gsvd.placement");
        // With only X hard, the reversed order happens to be backward stable on this pair.
        assertThat(verdict(
                        given.problem(),
                        QzOnProducts.reversed()
                                .solve(given.problem())
                                .orElseThrow()
                                .eigenvalues()))
                .isEqualTo(name.equals("x-hard") ? Verdict.PASS : Verdict.WRONG);
        assertThat(verdict(
                        given.problem(),
                        given.expected(HyperbolicGsvdExpected.class)
                                .orElseThrow()
                                .eigenvalues()))
                .isEqualTo(Verdict.PASS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bojanczyk-2x2", "bojanczyk-10-y-hard"})
    void theStaticCriterionIsCaught(String name) {
        Case<HyperbolicGsvd> given = SingularDatasets.HYPERBOLIC.curated(name);
        assertThatAnswer(KIND, new ImplicitJacobi(ImplicitJacobi.Options.STATIC).solve(given.problem()))
                .failsCheck(given, "hyperbolic-gsvd.factor-X");
    }

    @Test
    void theGuardSettlesAPairOnWhichThePublishedRotationsWander() {
        HyperbolicGsvd problem = SingularModels.bojanczyk(new Draw(Recipe.of(300, 1)), 300, false, false);
        Function<Boolean, Answer<Solution>> guarded =
                guard -> new ImplicitJacobi(new ImplicitJacobi.Options(ProductStep.Criterion.DYNAMIC, guard, 16, 1))
                        .solve(problem);
        assertThat(guarded.apply(true).status()).isEqualTo(Status.SOLVED);
        assertThat(guarded.apply(false).status()).isEqualTo(Status.GAVE_UP);
    }

    @Test
    void oneIdleSweepAmongEqualEigenvaluesDoesNotEndTheIteration() {
        Generator<HyperbolicGsvd> scaled = SingularDatasets.HYPERBOLIC.generator("scaled");
        Case<HyperbolicGsvd> given = scaled.generate(scaled.recipe(32));
        assertThatAnswer(KIND, new ImplicitJacobi().solve(given.problem())).solves(given);
    }

    @Test
    void deflationKeepsTheResidualSmallWhereJIsNearlySingularOnTheNullSpace() {
        Generator<HyperbolicGsvd> wide = SingularDatasets.HYPERBOLIC.generator("wide");
        Case<HyperbolicGsvd> given = wide.generate(wide.recipe(783));
        assertThat(Suites.of(KIND)
                        .judge(given, new ImplicitJacobi().solve(given.problem()), false)
                        .checks())
                .filteredOn(check -> check.id().endsWith(".residual"))
                .singleElement()
                .matches(check -> check.value() < 30);
    }

    @Test
    void theUnstableMethodsAreRightOnWellConditionedPairs() {
        Generator<HyperbolicGsvd> mild = SingularDatasets.HYPERBOLIC.generator("well-conditioned");
        for (int seed = 0; seed < 15; seed++) {
            HyperbolicGsvd problem = mild.generate(mild.recipe(seed)).problem();
            Stream.of(QzOnProducts.direct(), QzOnProducts.reversed(), new ImplicitJacobi(ImplicitJacobi.Options.STATIC))
                    .forEach(solver ->
                            assertThatAnswer(KIND, solver.solve(problem)).solves(problem));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"exact", "exact-singular", "scaled"})
    void noValueMayBeReplacedWithoutExpectations(String name) {
        Generator<HyperbolicGsvd> generator = SingularDatasets.HYPERBOLIC.generator(name);
        for (int seed = 0; seed < 12; seed++) {
            Case<HyperbolicGsvd> given = generator.generate(generator.recipe(seed));
            double[] truth =
                    given.expected(HyperbolicGsvdExpected.class).orElseThrow().eigenvalues();
            assertThat(verdict(given.problem(), truth)).isEqualTo(Verdict.PASS);
            for (int i = 0; i < truth.length; i++) {
                double right = truth[i];
                for (double factor :
                        new double[] {0, 1e-100, -1e-100, 1e-30, -1, 1 + 1e-5, 1e30, 1e100, -1e100, INFINITY}) {
                    double[] wrong = truth.clone();
                    wrong[i] = right * factor;
                    if (right != 0 && Double.isFinite(right)) {
                        assertThat(verdict(given.problem(), wrong))
                                .as("seed %d, %s times %s", seed, right, factor)
                                .isEqualTo(Verdict.WRONG);
                    }
                }
            }
        }
    }

    @Test
    void roundingErrorsMayStandForZeroAndInfinityButKeepTheSignsOfJ() {
        HyperbolicGsvd problem =
                new HyperbolicGsvd(Matrices.diagonal(0, 1, 1), Matrices.diagonal(1, 1, 0), new double[] {1, 1, 1});
        assertThat(verdict(problem, 1e-34, 1, 1e34)).isEqualTo(Verdict.PASS);
        assertThat(verdict(problem, 0, 1, -INFINITY)).isEqualTo(Verdict.PASS);
        assertThat(verdict(problem, 1e-20, 1, INFINITY)).isEqualTo(Verdict.WRONG);
        assertThat(verdict(problem, -1e-34, 1, INFINITY)).isEqualTo(Verdict.WRONG);
        assertThat(verdict(problem, 0, 1, -1e34)).isEqualTo(Verdict.WRONG);
    }

    @Test
    void anIllConditionedValueMayPassAWellConditionedOne() {
        double small = 0x1p-30;
        HyperbolicGsvd problem = new HyperbolicGsvd(
                Matrices.diagonal(small, 1 + small), Matrices.diagonal(small, 1), new double[] {1, 1});
        assertThat(verdict(problem, 1 + 1e-7, (1 + small) * (1 + small))).isEqualTo(Verdict.PASS);
    }

    @Test
    void outsideTheTheoryNothingIsCalledRightOrWrong() {
        HyperbolicGsvd isotropic = new HyperbolicGsvd(Matrix.columnOf(1), Matrix.columnOf(1, 1), new double[] {1, -1});
        assertThat(verdict(isotropic, INFINITY)).isEqualTo(Verdict.UNVERIFIED);
        assertThat(new ImplicitJacobi().solve(isotropic).status()).isEqualTo(Status.GAVE_UP);
        Matrix nearlySingular = Matrices.diagonal(1, 1e-20);
        assertThat(verdict(new HyperbolicGsvd(nearlySingular, nearlySingular, new double[] {1, 1}), 1, 7))
                .isEqualTo(Verdict.UNVERIFIED);
    }

    @Test
    void badInputIsNamed() {
        Matrix row = Matrix.ofRows(new double[] {1, 3});
        assertThatThrownBy(() -> new HyperbolicGsvd(row, Matrices.stacked(row, row.times(5)), new double[] {1, -1}))
                .hasMessageContaining("share a null vector");
        assertThatThrownBy(() -> new HyperbolicGsvd(row, Matrices.identity(2), new double[] {1, 0}))
                .hasMessageContaining("J must be 1 or -1");
        assertThatThrownBy(() -> new HyperbolicGsvd(row, Matrices.identity(3), new double[] {1, 1, 1}))
                .hasMessageContaining("Y");
    }
}
