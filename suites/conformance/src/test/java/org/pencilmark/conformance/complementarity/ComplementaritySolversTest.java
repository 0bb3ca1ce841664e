package org.pencilmark.conformance.complementarity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.pencilmark.api.Answer;
import org.pencilmark.api.InvalidProblemException;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Status;
import org.pencilmark.api.complementarity.Lcp;
import org.pencilmark.api.complementarity.Ncp;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.complementarity.ComplementarityDatasets;
import org.pencilmark.datasets.complementarity.LcpProblems;
import org.pencilmark.datasets.complementarity.Wall;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.reference.complementarity.ComplementaritySolvers;
import org.pencilmark.reference.complementarity.DampedNewtonMin;
import org.pencilmark.reference.complementarity.FischerNewton;
import org.pencilmark.reference.complementarity.LcpAuto;
import org.pencilmark.reference.complementarity.Lemke;
import org.pencilmark.reference.complementarity.NcpAuto;
import org.pencilmark.reference.complementarity.NcpSolver;
import org.pencilmark.reference.complementarity.NewtonMin;
import org.pencilmark.reference.complementarity.PredictorCorrector;
import org.pencilmark.reference.complementarity.Regularized;
import org.pencilmark.reports.Verdict;

/** What the solvers and the wall model do beyond the promises that the conformance run checks. */
class ComplementaritySolversTest {

    @Test
    void theDefaultSolvesEveryCuratedNcp() {
        assertThat(ComplementarityDatasets.NCP.curated())
                .allSatisfy(given -> assertThat(ComplementaritySuites.NCP
                                .judge(given, new NcpAuto().solve(given.problem()), false)
                                .verdict())
                        .isEqualTo(Verdict.PASS));
    }

    @Test
    void theInteriorPointMethodFindsZeroForATinyPositiveQ() {
        Lcp problem = new Lcp(Matrix.columnOf(0x1p240), new double[] {0x1p-138});

        assertThat(new PredictorCorrector().solve(problem).orElseThrow().x()[0]).isCloseTo(0, within(0x1p-400));
    }

    @Test
    void newtonAloneStallsOnBillupsProblem() {
        Ncp problem = ComplementarityDatasets.NCP.curated("billups").problem();
        assertThat(new FischerNewton().solve(problem).status()).isEqualTo(Status.GAVE_UP);
    }

    @Test
    void theLineSearchNeedsAMemory() {
        assertThatThrownBy(() -> new FischerNewton.Options(0, 100)).hasMessage("memory must be at least 1, but is 0");
    }

    @Test
    void aSingularBlockInTheFirstStageIsNotThrownAtTheCaller() {
        Lcp problem = new Lcp(Matrices.zeros(1, 1), new double[] {-1});
        assertThat(new Regularized(Regularized.Method.PDAS).firstStageIterations(problem))
                .isEmpty();
    }

    @Test
    void everyNcpSolverTakesFunctions() {
        UnaryOperator<double[]> f = x -> new double[] {Math.exp(x[0]) - 2 + x[1], 3 + x[1] - x[0]};
        Function<double[], Matrix> jacobian =
                x -> Matrix.ofRows(new double[] {Math.exp(x[0]), 1}, new double[] {-1, 1});
        assertThat(ComplementaritySolvers.reference())
                .filteredOn(NcpSolver.class::isInstance)
                .hasSize(4)
                .allSatisfy(solver -> {
                    double[] x = ((NcpSolver) solver)
                            .solve(f, jacobian, new double[] {5, 5}, 1e-10)
                            .orElseThrow()
                            .x();
                    assertThat(Math.hypot(x[0] - Math.log(2), x[1])).isLessThan(1e-9);
                });
        assertThatThrownBy(() -> new NcpAuto().solve(x -> new double[3], jacobian, new double[2], 1e-8))
                .isInstanceOf(InvalidProblemException.class)
                .hasMessageContaining("F must have 2 entries");
    }

    @Test
    void theUndampedMethodsCycleOnAPositiveDefiniteMatrix() {
        Lcp problem =
                ComplementarityDatasets.LCP.curated("newton-min-cycle-spd-3").problem();
        assertThat(new NewtonMin().solve(problem).message()).contains("cycles");
        assertThat(NewtonMin.primalDualActiveSet().solve(problem).message()).contains("cycles");
    }

    @Test
    void aRayIsNotTakenForAProof() {
        Lcp problem = ComplementarityDatasets.LCP.curated("ray-but-solvable-2").problem();
        assertThat(new Lemke().solve(problem).status()).isEqualTo(Status.GAVE_UP);
    }

    @Test
    void theExactSearchLeavesAKink() {
        Lcp problem = ComplementarityDatasets.LCP.curated("kink-1").problem();
        DampedNewtonMin exact = new DampedNewtonMin(new DampedNewtonMin.Options(DampedNewtonMin.Rule.EXACT));
        assertThat(exact.solve(problem).status()).isEqualTo(Status.SOLVED);
    }

    @Test
    void aLargeObstacleProblemStaysSparse() {
        Case<Lcp> given = LcpProblems.obstacle(200);
        Answer<Lcp.Solution> answer = new LcpAuto().solve(given.problem());
        assertThat(ComplementaritySuites.LCP.judge(given, answer, false).verdict())
                .isEqualTo(Verdict.PASS);
        assertThat(new Lemke().solve(given.problem()).status()).isEqualTo(Status.UNSUPPORTED);
    }

    @Test
    void theWallModelGivesTheCuratedProblem() {
        Lcp curated = ComplementarityDatasets.LCP.curated("masonry-3x2-m1").problem();
        Lcp built = new Wall(3, 2, 1, 200, 0.02).toCase().problem();
        assertThat(built.m().minus(curated.m()).maxAbs())
                .isLessThan(1e-12 * curated.m().maxAbs());
        assertThat(Vectors.maxAbs(Vectors.minus(built.q(), curated.q()))).isLessThan(1e-9);
    }

    @Test
    void theBaseCarriesAWallWhoseBricksMoveRigidly() {
        Lcp wall = new Wall(4, 1, 2, 200, 0.02).toCase().problem();
        double[] forces = wall.slack(new LcpAuto().solve(wall).orElseThrow().x());
        int baseNodes = 9;
        assertThat(Arrays.stream(forces, 0, baseNodes).sum()).isBetween(208 - 1e-8, 208 + 1e-8);
        assertThat(Arrays.stream(Svd.values(wall.m())).filter(s -> s < 1e-8).count())
                .isEqualTo(6);
    }

    @Test
    void aWallThatIsPulledApartHasACertificate() {
        Case<Lcp> given = new Wall(2, 1, 1, -5, 0).toCase();
        Answer<Lcp.Solution> answer = new LcpAuto().solve(given.problem());
        assertThat(answer.status()).isEqualTo(Status.NO_SOLUTION);
        assertThat(ComplementaritySuites.LCP.judge(given, answer, false).verdict())
                .isEqualTo(Verdict.PASS);
    }
}
