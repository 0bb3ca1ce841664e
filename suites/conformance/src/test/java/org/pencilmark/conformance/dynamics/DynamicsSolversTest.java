package org.pencilmark.conformance.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Status;
import org.pencilmark.api.dynamics.ComplementaritySystem;
import org.pencilmark.api.dynamics.Expression;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Gallery;
import org.pencilmark.datasets.dynamics.DynamicsDatasets;
import org.pencilmark.datasets.dynamics.SystemProblems;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.reference.dynamics.ExponentialGalerkin;
import org.pencilmark.reference.dynamics.ImplicitEuler;
import org.pencilmark.reference.dynamics.SystemAuto;
import org.pencilmark.reference.dynamics.SystemSolver;
import org.pencilmark.reference.dynamics.WaveformEuler;
import org.pencilmark.reference.dynamics.WaveformLaplace;
import org.pencilmark.reference.dynamics.WaveformLaplace.Variant;
import org.pencilmark.reports.Verdict;

class DynamicsSolversTest {
    private static ComplementaritySystem curated(String name) {
        return DynamicsDatasets.SYSTEMS.curated(name).problem();
    }

    private static Matrix states(SystemSolver solver, ComplementaritySystem problem, int steps) {
        return solver.solveOn(problem, steps).orElseThrow().x();
    }

    private static WaveformLaplace laplace(Variant variant) {
        return new WaveformLaplace(WaveformLaplace.Options.of(variant));
    }

    @Test
    void theLaplaceIterationGivesTheSameBitsOnAnyNumberOfThreads() {
        ComplementaritySystem problem = SystemProblems.signorini(12, 10, 20, 40).problem();
        IntFunction<Matrix> onThreads = threads ->
                states(new WaveformLaplace(new WaveformLaplace.Options(Variant.PLAIN, 25, 20, threads)), problem, 20);
        assertThat(onThreads.apply(3)).isEqualTo(onThreads.apply(1));
    }

    /** With u = 0 and a linear input, the Galerkin method is exact. */
    @Test
    void theLaplaceIterationTakesDefectiveMatricesInsideAndOutsideTheSector() {
        for (double eigenvalue : new double[] {-1, 0, 1}) {
            Matrix a = Gallery.jordanBlock(4, eigenvalue);
            ComplementaritySystem problem = new ComplementaritySystem(
                            a,
                            Matrices.zeros(4, 1),
                            Matrices.zeros(1, 4),
                            Matrices.identity(1),
                            1,
                            new double[4],
                            2,
                            4,
                            8)
                    .withForcing(Collections.nCopies(4, Expression.parse("1 + t")), List.of(Expression.ZERO));
            Matrix exact = states(new ExponentialGalerkin(), problem, 8);
            assertThat(states(laplace(eigenvalue > 0 ? Variant.CIRCLES : Variant.PLAIN), problem, 8)
                            .minus(exact)
                            .maxAbs())
                    .as("the floor that it claims")
                    .isLessThan(1e-4 * exact.maxAbs());
        }
    }

    @Test
    void aContourForTheStartChangesOnlyRoundingErrors() {
        ComplementaritySystem problem = curated("signorini-10");
        assertThat(states(laplace(Variant.CONTOUR_START), problem, 40)
                        .minus(states(laplace(Variant.PLAIN), problem, 40))
                        .maxAbs())
                .isLessThan(1e-11);
    }

    @Test
    void eulerSweepsTendToImplicitEuler() {
        ComplementaritySystem problem = curated("wu-chen-small");
        assertThat(states(new WaveformEuler(), problem, 64)
                        .minus(states(new ImplicitEuler(), problem, 64))
                        .maxAbs())
                .isLessThan(1e-11);
    }

    @Test
    void sweepsSayWhatTheyCannotDo() {
        assertThat(laplace(Variant.PLAIN).solve(curated("tacoma-bridge")).status())
                .isEqualTo(Status.UNSUPPORTED);
        assertThat(laplace(Variant.PLAIN).solve(curated("strong-coupling")).status())
                .isEqualTo(Status.GAVE_UP);
    }

    /** Each iteration costs time linear in N, so the whole does if their number stays bounded. */
    @Test
    void twoPointIterationsDoNotGrowWithTheSteps() {
        for (SystemSolver solver : List.of(new ImplicitEuler(), new ExponentialGalerkin())) {
            assertThat(solver.solveOn(curated("coupled-ends"), 4096)
                            .iterations()
                            .orElseThrow())
                    .isLessThanOrEqualTo(8);
            assertThat(solver.solveOn(curated("zero-sum-game"), 256)
                            .iterations()
                            .orElseThrow())
                    .isLessThanOrEqualTo(60);
        }
    }

    /** x(0) = x(1) fixes nothing of x' = u - 1, so the first Newton step is singular; but x + u = 2 makes x = 1. */
    @Test
    void aSingularLinearProblemIsSolvedThroughTheControls() {
        Matrix one = Matrices.identity(1);
        ComplementaritySystem problem = new ComplementaritySystem(
                        one.times(0), one, one, one, 1, new double[1], 4, 8, 16)
                .withForcing(List.of(Expression.parse("-1")), List.of(Expression.parse("-2")))
                .withEnds(new ComplementaritySystem.Ends(one, one.negate(), new double[1]));
        assertThat(states(new ExponentialGalerkin(), problem, 16).toColumnMajor())
                .containsExactly(Vectors.filled(17, 1), within(1e-9));
    }

    @Test
    void aChosenGridIsNotRefusedForTheProblemsOwn() {
        int n = 2001;
        Matrix b = Matrices.zeros(n, 1);
        ComplementaritySystem problem = new ComplementaritySystem(
                Matrices.sparseIdentity(n).times(-1100),
                b,
                b.transpose(),
                Matrices.identity(1),
                1,
                new double[n],
                1,
                2,
                4);
        assertThat(new ExponentialGalerkin().solve(problem).status()).isEqualTo(Status.UNSUPPORTED);
        assertThat(new ExponentialGalerkin().solveOn(problem, 2).status()).isEqualTo(Status.SOLVED);
    }

    /** A dense matrix of this order would be refused. */
    @Test
    void aLargeSparseSystemIsSolvedAndJudged() {
        Case<ComplementaritySystem> given = SystemProblems.signorini(50, 20, 40, 80);
        assertThat(DynamicsSuites.SYSTEMS
                        .judge(given, new SystemAuto().solve(given.problem()), false)
                        .verdict())
                .isEqualTo(Verdict.PASS);
    }
}
