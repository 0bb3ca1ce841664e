package org.pencilmark.conformance.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pencilmark.conformance.JudgementAssert.assertThatJudgement;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.dynamics.Axis;
import org.pencilmark.api.dynamics.Pdae;
import org.pencilmark.conformance.JudgementAssert;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.conformance.judge.Judge;
import org.pencilmark.conformance.judge.Suite;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.dynamics.DynamicsDatasets;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.reports.Figure;

/** The rules for lists of errors, on grids that double, with a tolerance of 0.1 and a claim of order 2. */
class ConvergenceTest {
    private static final int[] STEPS = {8, 16, 32};
    private static final double FLOOR = 1e-6;

    @ParameterizedTest
    @CsvSource({"0.5, 0, true", "0.5, 1e-4, true", "0.49, 0, false", "1, -1e-9, false", "1, 2e-4, false"})
    void theRangesOfTheClaimsIncludeTheirEnds(double order, double floor, boolean valid) {
        assertThat(Convergence.claimsAreValid(new Findings(), order, floor)).isEqualTo(valid);
    }

    @Test
    void anErrorMayNotLeapUpOnceItHasMetTheTolerance() {
        errors(0.1, 0.6, 0.01).fails("state", "leaps up");
        errors(0.11, 0.6, 0.01).passes();
    }

    @Test
    void aFallFromGridsThatAreFarOffProvesNothingAboveTheFloor() {
        errors(8, 4, 0.01).isUnverified("order", "add a finer one");
        errors(8, 4, FLOOR).passes();
    }

    @Test
    void aChangeThatDoesNotFallMustBeWithinTwoFloorsOrTheRoughness() {
        stalledAt(2 * FLOOR, 0).passes().meets("order");
        stalledAt(0.01, 0.01).passes().leavesOpen("order", "not smooth");
        stalledAt(0.01, 0.009).isUnverified("order", "claim less");
    }

    /** At first order the changes are differences of step sizes. */
    @Test
    void aChangeIsExtrapolatedOverUnequalRefinementsUnlessItExceedsTheSolution() {
        DoubleUnaryOperator next =
                change -> new Refinement(new double[] {change, 0}, 0, List.of(new int[] {4, 8, 64})).extrapolated(1);

        assertThat(next.applyAsDouble(1)).isCloseTo((1.0 / 8 - 1.0 / 64) / (1.0 / 4 - 1.0 / 8), within(1e-12));
        assertThat(next.applyAsDouble(1.01)).isZero();
    }

    @Test
    void sixNodesCannotShowThatALineIsSmooth() {
        double[] one = {1};

        assertThat(Refinement.roughness(Collections.nCopies(6, one), one)).isInfinite();
        assertThat(Refinement.roughness(Collections.nCopies(7, one), one)).isZero();
    }

    @Test
    void aLongCurveIsThinnedEvenlyFromItsFirstNodeToItsLast() {
        Matrix values = Matrix.of(1, 514, (i, k) -> -k);
        Figure.Series curve = Curves.of("u", values, new Axis(0, 513, 513), 1).get(0);

        assertThat(curve.x()).containsExactly(Vectors.of(257, k -> 1 + 2 * k), within(1e-9));
        assertThat(curve.y()).containsExactly(Vectors.of(257, k -> -1 - 2 * k));
    }

    private static JudgementAssert errors(double... errors) {
        return after(convergence -> convergence.error(PdaeJudge.STATE, errors, null));
    }

    private static JudgementAssert stalledAt(double change, double roughness) {
        Refinement refinement = new Refinement(new double[] {change, change}, roughness, List.of(STEPS));
        return after(convergence -> convergence.selfConvergence(refinement, null, Optional::empty));
    }

    /** Only a suite draws a verdict from findings, so the examination stands in as the judge of some problem. */
    private static JudgementAssert after(Consumer<Convergence> examination) {
        Judge<Pdae, Pdae.Solution> judge = new Judge<>() {
            @Override
            public List<Check> checks() {
                return List.of(PdaeJudge.STATE, Convergence.ORDER);
            }

            @Override
            public void judge(Case<Pdae> given, Pdae.Solution solution, Findings findings) {
                examination.accept(new Convergence(findings, STEPS, Vectors.of(3, l -> 1.0 / STEPS[l]), 0.1, 2, FLOOR));
            }
        };
        return assertThatJudgement(new Suite<>(Pdae.KIND, judge, List.of(), List.of())
                .judge(
                        DynamicsDatasets.PDAES.curated("advection"),
                        Answer.solved(new Pdae.Solution(List.of(), 2, FLOOR)),
                        false));
    }
}
