package org.pencilmark.conformance.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pencilmark.api.dynamics.ComplementaritySystem.KIND;
import static org.pencilmark.conformance.JudgementAssert.judging;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.dynamics.Axis;
import org.pencilmark.api.dynamics.ComplementaritySystem;
import org.pencilmark.api.dynamics.ComplementaritySystem.Solution;
import org.pencilmark.api.dynamics.Expression;
import org.pencilmark.conformance.JudgementAssert;
import org.pencilmark.conformance.dynamics.SampledSystem.Sizes;
import org.pencilmark.datasets.dynamics.SystemExpected;
import org.pencilmark.linalg.Vectors;

/** Systems on grids of 2, 4 and 8 steps over a time of 1, unless a test says otherwise. */
class SystemJudgeTest {
    private static final Matrix ZERO = Matrices.zeros(1, 1);
    private static final Matrix ONE = Matrices.identity(1);
    private static final Sizes UNITS = new Sizes(new double[] {1}, new double[] {1}, new double[] {1});

    /** x = 100 t. */
    private static final ComplementaritySystem RAMP =
            uncontrolled(ZERO).withForcing(List.of(Expression.parse("100")), List.of(Expression.ZERO));

    @Test
    void aStartAtZeroIsMeasuredAgainstATenThousandthOfTheState() {
        judging(KIND, RAMP, answer(RAMP, (t, h) -> 100 * t + 1e-6))
                .fails("boundary")
                .measures("boundary", 1e-4);
    }

    @Test
    void aStateMayBeKnownBySamples() {
        SystemExpected halfway = new SystemExpected(null, Matrix.columnOf(50), new double[] {0.5}, null, null, null);

        judging(KIND, RAMP, halfway, answer(RAMP, (t, h) -> 100 * t + 4 * h * Math.sin(Math.PI * t)))
                .passes()
                .measures("order", 4.0 / 8 / 100);
    }

    @Test
    void aModeMayGrowByHalfAnExponentInTheFinestStep() {
        atRest(ONE.times(4)).passes();
        atRest(ONE.times(4.1)).isUnverified("integral", "grows too fast");
    }

    /** The discs have the centre -10, so that they reach the rates 3 and 5. */
    @Test
    void theGrowthOfALargeSystemIsBoundedByGershgorinsDiscs() {
        Matrix identity = Matrices.sparseIdentity(501);
        Matrix shift = identity.selectColumns(
                IntStream.range(0, 501).map(j -> (j + 1) % 501).toArray());

        atRest(shift.times(13).minus(identity.times(10))).passes();
        atRest(shift.times(15).minus(identity.times(10))).isUnverified("integral", "grows too fast");
    }

    @Test
    void aLargeStiffSystemIsNotSaidToGrow() {
        atRest(Matrices.sparseIdentity(2001).scaleRows(Vectors.of(2001, i -> i == 0 ? 4 : -1e7)))
                .isUnverified("integral", "too stiff");
    }

    /** Over a time of 2, a unit of u moves w by 1 + 2 * 3 * 5, and w is 3. */
    @Test
    void aControlWithoutAGainOfItsOwnIsSizedByThatOfTheSystem() {
        ComplementaritySystem problem = new ComplementaritySystem(
                ZERO,
                Matrix.ofRows(new double[] {5, 0}),
                Matrix.columnOf(3, 0),
                Matrices.diagonal(1, 0),
                2,
                new double[] {1},
                2,
                4,
                8);

        assertThat(constant(problem, 2).sizes().u()).containsExactly(Vectors.filled(2, 0.25 * 3 / 31), within(1e-12));
    }

    @Test
    void aControlThatMovesNothingIsGivenNoSize() {
        ComplementaritySystem problem = uncontrolled(ZERO)
                .withMatrices(ZERO, ZERO, ZERO, ZERO)
                .withForcing(List.of(Expression.ZERO), List.of(Expression.parse("1")));

        assertThat(constant(problem, 2).sizes().u()).containsExactly(Scales.TINY);
    }

    /** A constant misses x' = 2 x by e - 1 in each step of a half. */
    @Test
    void defectsAddUpWithoutTheGrowthOfTheirMode() {
        assertThat(constant(uncontrolled(ONE.times(2)), 0).residuals(UNITS, 2))
                .containsExactly(Vectors.of(3, k -> k * (Math.E - 1)), within(1e-12));
    }

    /** A sixth difference of t^6 is 720 h^6, of which a quarter counts. There are three in f, and two in u. */
    @Test
    void theRoughnessOfControlAndForcingAddsUpEvenWhereTheyCancel() {
        ComplementaritySystem problem = uncontrolled(ZERO)
                .withMatrices(ZERO, ONE, ZERO, ONE)
                .withForcing(List.of(Expression.parse("-(t^6)")), List.of(Expression.ZERO));
        Axis grid = problem.grids().get(2);
        Matrix u = Matrix.of(1, 9, (i, k) -> Math.pow(grid.at(k), 6));

        assertThat(SampledSystem.of(problem, grid, Matrices.zeros(1, 9), u).roughness(UNITS))
                .isCloseTo(5 * 180 * Math.pow(grid.step(), 7), within(1e-12));
    }

    @Test
    void aSystemIsStiffIfAModeIsFasterThanAStepOrDIsSingular() {
        assertThat(constant(uncontrolled(ONE.times(-2)), 0).isStiff()).isFalse();
        assertThat(constant(uncontrolled(ONE.times(-3)), 0).isStiff()).isTrue();
        assertThat(constant(uncontrolled(ZERO).withMatrices(ZERO, ZERO, ZERO, ZERO), 0)
                        .isStiff())
                .isTrue();
    }

    /** x' = A x from 0, with w = u. */
    private static ComplementaritySystem uncontrolled(Matrix a) {
        int n = a.rows();
        return new ComplementaritySystem(a, Matrices.zeros(n, 1), Matrices.zeros(1, n), ONE, 1, new double[n], 2, 4, 8);
    }

    private static JudgementAssert atRest(Matrix a) {
        ComplementaritySystem problem = uncontrolled(a);
        return judging(KIND, problem, answer(problem, (t, h) -> 0));
    }

    /** u = 0, and every state a function of the time and the step. */
    private static Solution answer(ComplementaritySystem problem, DoubleBinaryOperator state) {
        return new Solution(
                problem.grids().stream()
                        .map(grid -> Matrix.of(
                                problem.size(),
                                grid.steps() + 1,
                                (i, k) -> state.applyAsDouble(grid.at(k), grid.step())))
                        .toList(),
                problem.grids().stream()
                        .map(grid -> Matrices.zeros(problem.controls(), grid.steps() + 1))
                        .toList(),
                1,
                1e-9,
                true);
    }

    /** x = 1 and u = 0 on one of the grids. */
    private static SampledSystem constant(ComplementaritySystem problem, int level) {
        Solution all = answer(problem, (t, h) -> 1);
        return SampledSystem.of(
                problem, problem.grids().get(level), all.x().get(level), all.u().get(level));
    }
}
