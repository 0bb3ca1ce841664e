package org.pencilmark.conformance.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pencilmark.api.dynamics.Pdae.KIND;
import static org.pencilmark.conformance.JudgementAssert.judging;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.dynamics.Expression;
import org.pencilmark.api.dynamics.Pdae;
import org.pencilmark.api.dynamics.Pdae.Mesh;
import org.pencilmark.api.dynamics.Pdae.Solution;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.dynamics.PdaeExpected;
import org.pencilmark.reports.Figure;

class PdaeJudgeTest {
    private static final List<int[]> COARSE = List.of(new int[] {2, 2}, new int[] {4, 4}, new int[] {8, 8});
    private static final double[] UNIT = {0, 1};

    /** A value at a node, on a grid whose longer step is h. */
    private interface Field {
        double at(double x, double t, double h);
    }

    @Test
    void theCornerMustBeThatOfAnEdge() {
        Pdae problem = advection("0", "1", "1", COARSE);

        judging(KIND, problem, answer(problem, 1, (x, t, h) -> x + t == 0 ? 2 : 1))
                .fails("boundary", "the corner");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0 / (x - 1/16)", "0 / (x - 15/16)", "0 / (t - 7/16)"})
    void dataThatAreUndefinedBetweenTheNodesAreNotHeldAgainstTheAnswer(String f) {
        Pdae problem = advection(f, "1", "1", COARSE);

        judging(KIND, problem, answer(problem, 1, (x, t, h) -> 1)).isUnverified("integral", "centre of a cell");
    }

    /** The right side is defined on the rectangle and nowhere beyond it. */
    @Test
    void aResidualThatOverflowsIsHeldAgainstTheAnswer() {
        Pdae problem = advection("sqrt(1 - x)", "1", "1", COARSE);

        judging(KIND, problem, answer(problem, 1, (x, t, h) -> x * t == 0 ? 1 : Double.MAX_VALUE))
                .fails("integral");
    }

    /** The constant 1 leaves all of f in 3 u_t + 5 u_x = 1, on a rectangle of height 2 and width 4. */
    @Test
    void eachDerivativeWeighsByTheLengthOfItsAxis() {
        Pdae problem = new Pdae(
                List.of(row("3")),
                List.of(row("5")),
                List.of(row("0")),
                row("1"),
                new double[] {1, 5},
                new double[] {1, 3},
                row("1"),
                row("1"),
                COARSE,
                0.1);

        judging(KIND, problem, answer(problem, 1, (x, t, h) -> 1)).measures("integral", 1 / (3.0 / 2 + 5.0 / 4 + 1));
    }

    /**
     * In u = 1 and 2 x t u + 4 v = 2 x t, the vanishing v is given a tenth of the size at which its term would equal
     * both together, once for each of the two unknowns.
     */
    @Test
    void anUnknownThatVanishesTakesItsSizeFromItsEquation() {
        List<List<Expression>> none = List.of(row("0", "0"), row("0", "0"));
        List<Expression> exact = row("1", "0");
        Pdae problem = new Pdae(
                none,
                none,
                List.of(row("1", "0"), row("2 * x * t", "4")),
                row("1", "2 * x * t"),
                UNIT,
                UNIT,
                exact,
                exact,
                COARSE,
                0.1);
        double error = 1e-3;
        DoubleUnaryOperator raised = size -> 0.1 * (2 + 4 * size) / 4;

        judging(
                        KIND,
                        problem,
                        new PdaeExpected(exact, null, null),
                        answer(problem, 1, (x, t, h) -> 1, (x, t, h) -> error))
                .measures("state", error / raised.andThen(raised).applyAsDouble(error));
    }

    /** The last grid is 8 and 2 times finer than the others in the direction that is refined less. */
    @Test
    void theStepOfAGridIsThatOfTheSlowerRefinement() {
        Pdae problem = new Pdae(
                List.of(row("1")),
                List.of(row("1")),
                List.of(row("0")),
                row("1"),
                new double[] {1, 3},
                UNIT,
                row("1"),
                row("1"),
                List.of(new int[] {2, 2}, new int[] {4, 16}, new int[] {16, 32}),
                0.1);
        Figure errors = judging(KIND, problem, answer(problem, 1, (x, t, h) -> 1))
                .actual()
                .figures()
                .get(0);

        assertThat(errors.series().get(0).x()).containsExactly(1, 0.25, 0.125);
    }

    @ParameterizedTest
    @CsvSource({"32, 128", "128, 32"})
    void aSmoothWaveExcusesALowOrderOnlyWithANilpotentBlock(int nx, int nt) {
        Pdae problem = advection(
                "0", "sin(3 * x)", "sin(-3 * t)", List.of(new int[] {8, 8}, new int[] {16, 16}, new int[] {nx, nt}));
        Solution firstOrder = answer(problem, 2, (x, t, h) -> Math.sin(3 * (x - t)) + h * x * t);

        judging(KIND, problem, firstOrder).isUnverified("order", "claim less");
        judging(KIND, Case.of(KIND, problem).tagged("nilpotent"), firstOrder)
                .passes()
                .leavesOpen("order", "nilpotent");
    }

    /** u_t + u_x = f on the unit square. */
    private static Pdae advection(String f, String bottom, String left, List<int[]> grids) {
        return new Pdae(
                List.of(row("1")),
                List.of(row("1")),
                List.of(row("0")),
                row(f),
                UNIT,
                UNIT,
                row(bottom),
                row(left),
                grids,
                0.1);
    }

    private static List<Expression> row(String... formulas) {
        return Stream.of(formulas).map(Expression::parse).toList();
    }

    private static Solution answer(Pdae problem, double order, Field... unknowns) {
        return new Solution(
                problem.meshes().stream().map(mesh -> sampled(mesh, unknowns)).toList(), order, 1e-9);
    }

    private static Matrix sampled(Mesh mesh, Field... unknowns) {
        int width = mesh.x().steps() + 1;
        double h = Math.max(mesh.x().step(), mesh.t().step());
        return Matrix.of(
                unknowns.length,
                mesh.nodes(),
                (s, node) -> unknowns[s].at(mesh.x().at(node % width), mesh.t().at(Math.floorDiv(node, width)), h));
    }
}
