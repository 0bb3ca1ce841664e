package org.pencilmark.conformance.dynamics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.dynamics.ComplementaritySystem;
import org.pencilmark.api.dynamics.ComplementaritySystem.Solution;
import org.pencilmark.api.dynamics.Expression;
import org.pencilmark.api.dynamics.Pdae;
import org.pencilmark.conformance.judge.Judgement;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Generator;
import org.pencilmark.datasets.Recipe;
import org.pencilmark.datasets.dynamics.DynamicsDatasets;
import org.pencilmark.datasets.dynamics.Formulas;
import org.pencilmark.datasets.dynamics.SystemProblems;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.reference.dynamics.Collocation;
import org.pencilmark.reference.dynamics.ImplicitEuler;
import org.pencilmark.reference.dynamics.SystemAuto;
import org.pencilmark.reports.CheckResult;
import org.pencilmark.reports.Figure;
import org.pencilmark.reports.Verdict;

class DynamicsJudgesTest {
    private static Case<ComplementaritySystem> generated(String name, int seed) {
        return DynamicsDatasets.SYSTEMS.generator(name).generate(Recipe.of(3, seed));
    }

    private static Solution solve(Case<ComplementaritySystem> given) {
        return new SystemAuto().solve(given.problem()).orElseThrow();
    }

    private static Judgement judge(Case<ComplementaritySystem> given, Solution solution) {
        return DynamicsSuites.SYSTEMS.judge(given, Answer.solved(solution), false);
    }

    private static List<String> failures(Judgement judgement) {
        return judgement.failures().stream()
                .map(check -> check.id().substring(check.id().indexOf('.') + 1))
                .toList();
    }

    private static List<Matrix> each(List<Matrix> grids, UnaryOperator<Matrix> change) {
        return grids.stream().map(change).toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void explicitEulerPassesAtItsOwnOrderAndFailsOneHigher(int seed) {
        Case<ComplementaritySystem> given = generated("smooth", seed);
        assertThat(judge(
                                given,
                                FlawedSchemes.explicitEuler(given.problem(), FlawedSchemes::bySweeps, 1)
                                        .orElseThrow())
                        .verdict())
                .isEqualTo(Verdict.PASS);
        assertThat(failures(judge(
                        given,
                        FlawedSchemes.explicitEuler(given.problem(), FlawedSchemes::bySweeps, 2)
                                .orElseThrow())))
                .containsExactly("order");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void radauPassesAtItsDegreeAndCannotClaimTwiceThat(int degree) {
        Case<Pdae> given = DynamicsDatasets.PDAES.curated("mixed-up");
        Pdae.Solution found = new Collocation(new Collocation.Options(Collocation.Layout.RADAU, degree, degree))
                .solve(given.problem())
                .orElseThrow();
        assertThat(DynamicsSuites.PDAES
                        .judge(given, Answer.solved(found), false)
                        .verdict())
                .isEqualTo(Verdict.PASS);
        Pdae.Solution boast = new Pdae.Solution(found.u(), 2 * degree, 1e-9);
        assertThat(failures(DynamicsSuites.PDAES.judge(given, Answer.solved(boast), false)))
                .containsExactly("order");
    }

    @ParameterizedTest
    @ValueSource(strings = {"smooth", "switching"})
    void withoutAKnownSolutionAFalseClaimOfOrderIsUnverified(String generator) {
        Case<ComplementaritySystem> given = generated(generator, 1).withoutExpected();
        Solution euler = new ImplicitEuler().solve(given.problem()).orElseThrow();
        assertThat(judge(given, euler).verdict()).isEqualTo(Verdict.PASS);
        assertThat(judge(given, solve(given)).verdict()).isEqualTo(Verdict.PASS);
        assertThat(judge(given, new Solution(euler.x(), euler.u(), 2, 1e-9, true))
                        .verdict())
                .isEqualTo(Verdict.UNVERIFIED);
    }

    @Test
    void gridsMayBeRefinedByUnequalFactors() {
        ComplementaritySystem base = generated("smooth", 1).problem();
        for (int[] steps : List.of(new int[] {16, 32, 256}, new int[] {16, 128, 256})) {
            Case<ComplementaritySystem> given = Case.of(ComplementaritySystem.KIND, base.withGrids(1, steps));
            Solution right = solve(given);
            assertThat(judge(given, right).checks()).noneMatch(CheckResult::inconclusive);
            Solution euler = new ImplicitEuler().solve(given.problem()).orElseThrow();
            assertThat(judge(given, new Solution(euler.x(), euler.u(), 2, 1e-9, true))
                            .verdict())
                    .isEqualTo(Verdict.UNVERIFIED);
        }
    }

    /** The wave is 0 on one side of a characteristic, and a power of the distance from it on the other. */
    @ParameterizedTest
    @CsvSource({"0, 1", "0, 2", "0.3, 1", "0.3, 2"})
    void aKinkExcusesTheOrderOfASoundScheme(double start, int power) {
        List<List<List<Expression>>> k = Stream.of(1, 0.7, 0.0)
                .map(value -> List.of(List.of(Formulas.number(value.doubleValue()))))
                .toList();
        Pdae problem = new Pdae(
                k.get(0),
                k.get(1),
                k.get(2),
                List.of(Expression.ZERO),
                new double[] {0, 1},
                new double[] {0, 1},
                List.of(Formulas.of("max(0, x - %s)^%s", start, power)),
                List.of(Expression.ZERO),
                List.of(new int[] {12, 12}, new int[] {24, 24}, new int[] {48, 48}),
                0.1);
        for (Collocation.Layout layout : Collocation.Layout.values()) {
            Answer<Pdae.Solution> answer = new Collocation(Collocation.Options.of(layout)).solve(problem);
            assertThat(DynamicsSuites.PDAES
                            .judge(Case.of(Pdae.KIND, problem), answer, false)
                            .verdict())
                    .as("%s", layout)
                    .isEqualTo(Verdict.PASS);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {793, 826})
    void aPulseOfUBelowTheErrorOfXNeedNotBeResolved(int seed) {
        Generator<ComplementaritySystem> generator = DynamicsDatasets.SYSTEMS.generator("small-d");
        Case<ComplementaritySystem> given = generator.generate(generator.recipe(seed));
        Solution euler = new ImplicitEuler().solve(given.problem()).orElseThrow();
        assertThat(judge(given, euler).verdict()).isEqualTo(Verdict.PASS);
        assertThat(failures(judge(
                        given,
                        euler.with(
                                euler.x(),
                                each(euler.u(), u -> Matrix.of(u.rows(), u.cols(), (i, k) -> u.get(i, k) + 0.05))))))
                .contains("control");
    }

    /** On the usual grids, implicit Euler would use over half of the tolerance on these. */
    @ParameterizedTest
    @CsvSource({"switching, 69", "switching, 844", "periodic, 583"})
    void generatedGridsLeaveEulerHalfOfTheTolerance(String name, int seed) {
        Generator<ComplementaritySystem> generator = DynamicsDatasets.SYSTEMS.generator(name);
        Case<ComplementaritySystem> given = generator.generate(generator.recipe(seed));
        assertThat(given.problem().tolerance()).isEqualTo(0.1);
        assertThat(judge(given, new ImplicitEuler().solve(given.problem()).orElseThrow())
                        .error()
                        .orElseThrow())
                .isLessThan(0.05);
    }

    @Test
    void theSlidingSchemeOfDegreeThreeIsRejectedWithoutAKnownSolution() {
        Case<Pdae> given = DynamicsDatasets.PDAES.curated("advection").withoutExpected();
        Answer<Pdae.Solution> answer =
                new Collocation(new Collocation.Options(Collocation.Layout.SLIDING, 3, 3)).solve(given.problem());
        assertThat(failures(DynamicsSuites.PDAES.judge(given, answer, false))).contains("settling");
    }

    @Test
    void aStateInSmallUnitsCannotHideBehindTheOthers() {
        Case<ComplementaritySystem> base = generated("diffusive", 1);
        Case<ComplementaritySystem> given = base.withProblem(
                SystemProblems.inBasis(base.problem(), Matrices.diagonal(1e-12, 1, 1), Matrices.diagonal(1e12, 1, 1)));
        Solution right = solve(given);
        assertThat(judge(given, right).verdict()).isEqualTo(Verdict.PASS);
        Solution frozen =
                right.with(each(right.x(), x -> Matrix.of(3, x.cols(), (i, k) -> x.get(i, i == 0 ? 0 : k))), right.u());
        assertThat(failures(judge(given, frozen))).contains("integral");
    }

    @Test
    void oneHugeNodeDoesNotMakeOtherErrorsLookSmall() {
        Case<ComplementaritySystem> given = generated("switching", 1).withoutExpected();
        Solution right = solve(given);
        UnaryOperator<Matrix> spike = a -> Matrix.of(a.rows(), a.cols(), (i, k) -> k == 1 ? 1e12 : a.get(i, 0));
        assertThat(judge(given, right.with(each(right.x(), spike), right.u())).verdict())
                .isEqualTo(Verdict.WRONG);
        assertThat(judge(given, right.with(right.x(), each(right.u(), spike))).verdict())
                .isEqualTo(Verdict.WRONG);
    }

    @Test
    void blowingUpOnCoarseGridsProvesNoOrder() {
        Case<ComplementaritySystem> given = generated("smooth", 1);
        Solution euler = new ImplicitEuler().solve(given.problem()).orElseThrow();
        List<Matrix> x =
                each(euler.x(), a -> a.cols() > 128 ? a : a.scaleColumns(Vectors.of(a.cols(), k -> k == 0 ? 1 : 1e6)));
        assertThat(judge(given, new Solution(x, euler.u(), 4, 1e-9, false)).verdict())
                .isEqualTo(Verdict.UNVERIFIED);
    }

    @Test
    void growthDoesNotExcuseAWrongStart() {
        Matrix one = Matrices.identity(1);
        ComplementaritySystem problem =
                new ComplementaritySystem(one.times(20), one, one, one, 1, new double[] {1}, 64, 128, 256);
        Case<ComplementaritySystem> given = Case.of(ComplementaritySystem.KIND, problem);
        Solution right = solve(given);
        assertThat(judge(given, right).verdict()).isEqualTo(Verdict.PASS);
        assertThat(failures(judge(given, right.with(each(right.x(), x -> x.times(1.01)), right.u()))))
                .containsExactly("boundary");
    }

    @Test
    void aStateThatRestsOnItsBoundMayCarryRoundingErrors() {
        Matrix one = Matrices.identity(1);
        ComplementaritySystem problem = new ComplementaritySystem(
                        one.times(0), one, one, one.times(0), 1, new double[1], 8, 16, 32)
                .withForcing(List.of(Expression.parse("-1")), List.of(Expression.ZERO));
        List<Matrix> x = Stream.of(9, 17, 33)
                .map(nodes -> Matrix.of(1, nodes, (i, k) -> 1e-16 * Math.cos(k)))
                .toList();
        Solution noisy = new Solution(x, each(x, a -> Matrix.of(1, a.cols(), (i, k) -> 1)), 1, 1e-9, true);
        assertThat(judge(Case.of(ComplementaritySystem.KIND, problem), noisy).verdict())
                .isEqualTo(Verdict.PASS);
    }

    /** The Galerkin method reports means over steps. Read as nodal values, they leave a first-order residual. */
    @Test
    void aControlMayStandForTheMiddleOfItsStep() {
        Case<ComplementaritySystem> given = DynamicsDatasets.SYSTEMS.curated("no-switch");
        Judgement judgement = judge(given.withProblem(given.problem().withTolerance(1e-3)), solve(given));
        assertThat(failures(judgement)).doesNotContain("integral");
    }

    @Test
    void theErrorPlotNamesTheObservedSlope() {
        Case<ComplementaritySystem> given = DynamicsDatasets.SYSTEMS.curated("no-switch");
        List<Figure> figures = judge(given, solve(given)).figures();
        assertThat(figures).hasSize(3);
        assertThat(figures.get(0).series()).anyMatch(curve -> curve.name().startsWith("state, slope 2.0"));
    }
}
