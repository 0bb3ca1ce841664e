package org.pencilmark.conformance.invariant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pencilmark.api.invariant.InvariantPairPath.KIND;
import static org.pencilmark.conformance.JudgementAssert.judging;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.invariant.InvariantPairPath;
import org.pencilmark.api.invariant.InvariantPairPath.Solution;
import org.pencilmark.datasets.invariant.PathExpected;
import org.pencilmark.reports.Figure;

/** The root 2 of z^2 = 4 - 4 s, which meets its negative at s = 1. */
class PathJudgeTest {
    private static final Matrix ONE = Matrices.identity(1);
    private static final Matrix TWO = Matrix.columnOf(2);
    private static final Matrix BOTH_ROOTS = companion(4);
    private static final Matrix AFTER_COLLISION = companion(-4);
    private static final InvariantPairPath PATH = new InvariantPairPath(
            List.of(ONE),
            List.of(Matrices.zeros(1, 1)),
            List.of(ONE.times(-4), ONE.times(4)),
            new double[] {0, 0.75, 2},
            ONE,
            TWO);

    @Test
    void theGroupIsPlottedAtItsStations() {
        Figure.Series points = judging(KIND, PATH, collidingAt(1))
                .passes()
                .actual()
                .figures()
                .get(0)
                .series()
                .get(0);

        assertThat(points.x()).containsExactly(0, 0.75, 2, 2);
        assertThat(points.y()).containsExactly(new double[] {2, 1, 0, 0}, within(1e-12));
    }

    @Test
    void theFirstGroupHasTheRankOfTheStartAndNoLaterOneIsSmaller() {
        judging(KIND, PATH, answer(null, BOTH_ROOTS, ONE, AFTER_COLLISION))
                .fails("start", "there are 2, not 1")
                .fails("rank", "at s = 0.75 is 1, having fallen");
    }

    @Test
    void theRankStaysWithinItsLimit() {
        judging(KIND, PATH.withMaxRank(1), collidingAt(1)).fails("rank", "at s = 2.0 is 2");
    }

    /** A millionth of the path is 2e-6. */
    @Test
    void aCollisionAtAStationMayCountOnEitherSideOfIt() {
        judging(KIND, PATH, collidingAt(0.75 - 1.5e-6)).meets("rank");
        judging(KIND, PATH, collidingAt(0.75 - 2.5e-6)).fails("rank", "after 1 collisions");
    }

    /** A hundredth of the start, and a hundred Newton steps on the residual that the start has or may have. */
    @Test
    void anInexactStartWidensItsOwnRadius() {
        double z = 2.001;
        double tolerance = 1e-4;
        double radius = z / 100 + 100 * (z * z - 4 + tolerance * (z * z + 4)) / (2 * z);

        judging(KIND, PATH.withStart(ONE, Matrix.columnOf(z)).withTolerance(tolerance), collidingAt(1))
                .measures("start", (z - 2) / radius);
    }

    @Test
    void collisionsThatAreNotKnownFailNothing() {
        PathExpected known = new PathExpected(
                List.of(
                        ComplexVector.real(2),
                        ComplexVector.real(1),
                        ComplexVector.of(List.of(new Complex(0, 2), new Complex(0, -2)))),
                List.of(new double[] {0.1}, new double[] {0.1}, new double[] {0.1, 0.1}),
                null);

        judging(KIND, PATH, known, collidingAt(1.5)).passes().leavesOpen("collisions", "not known");
    }

    /** At the last station the roots are 2e-4 and its negative, and the backward error between them is 5e-9. */
    @Test
    void aGroupIsNotTrackedWhereTheToleranceJoinsItToAnOutsider() {
        InvariantPairPath almost = PATH.withStations(0, 1 - 1e-8);
        Solution right = answer(null, TWO, Matrix.columnOf(2e-4));

        judging(KIND, almost, right).passes();
        judging(KIND, almost.withTolerance(1e-6), right).isUnverified("expected", "a member from an outsider");
    }

    private static Solution collidingAt(double s) {
        return answer(new double[] {s}, TWO, ONE, AFTER_COLLISION);
    }

    private static Solution answer(double @Nullable [] collisions, Matrix... lambdas) {
        return new Solution(
                Stream.of(lambdas)
                        .map(lambda -> Matrix.of(1, lambda.rows(), (i, j) -> j == 0 ? 1 : 0))
                        .toList(),
                List.of(lambdas),
                collisions);
    }

    private static Matrix companion(double square) {
        return Matrix.ofRows(new double[][] {{0, 1}, {square, 0}});
    }
}
