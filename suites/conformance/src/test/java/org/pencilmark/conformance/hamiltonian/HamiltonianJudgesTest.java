package org.pencilmark.conformance.hamiltonian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pencilmark.api.hamiltonian.Structure.HAMILTONIAN;
import static org.pencilmark.conformance.AnswerAssert.assertThatAnswer;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pencilmark.api.Answer;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Problem;
import org.pencilmark.api.hamiltonian.HInfinityNorm;
import org.pencilmark.api.hamiltonian.HamiltonianEigen;
import org.pencilmark.api.hamiltonian.Riccati;
import org.pencilmark.api.hamiltonian.StabilityRadius;
import org.pencilmark.api.hamiltonian.Structure;
import org.pencilmark.api.hamiltonian.SymplecticQr;
import org.pencilmark.conformance.judge.Suites;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.hamiltonian.HamiltonianDatasets;
import org.pencilmark.datasets.hamiltonian.NormExpected;
import org.pencilmark.datasets.hamiltonian.RadiusExpected;
import org.pencilmark.reference.hamiltonian.NormSolver;
import org.pencilmark.reference.hamiltonian.PairedEigenvalues;
import org.pencilmark.reference.hamiltonian.RadiusSolver;
import org.pencilmark.reference.hamiltonian.RiccatiUrvNewton;
import org.pencilmark.reports.Verdict;

/** Right answers that a simpler judge rejects, and wrong ones that it accepts. */
class HamiltonianJudgesTest {
    private static final Matrix ZERO = Matrix.columnOf(0);
    private static final Matrix ONE = Matrix.columnOf(1);

    @Test
    void aSubspaceThatOnlyRoundingMakesStableDoesNotPass() {
        HamiltonianEigen nilpotent = new HamiltonianEigen(ZERO, ONE, ZERO, HamiltonianEigen.Job.SUBSPACE);
        var answer = Answer.solved(new HamiltonianEigen.Solution(ComplexVector.real(0, 0), Matrix.columnOf(1, -1e-17)));
        assertThat(verdict(HamiltonianEigen.KIND, nilpotent, answer)).isEqualTo(Verdict.UNVERIFIED);
    }

    @Test
    void noSolutionIsFalseFarFromTheAxis() {
        var job = HamiltonianEigen.Job.SUBSPACE;
        assertThat(verdict(HamiltonianEigen.KIND, new HamiltonianEigen(ZERO, ONE, ONE, job), Answer.noSolution()))
                .isEqualTo(Verdict.WRONG);
        assertThat(verdict(
                        HamiltonianEigen.KIND, new HamiltonianEigen(ZERO, ONE, ONE.negate(), job), Answer.noSolution()))
                .isEqualTo(Verdict.UNVERIFIED);
    }

    @Test
    void aStiffStateDoesNotHideAnErrorInASlowOne() {
        Riccati stiff =
                new Riccati(HAMILTONIAN.of(Matrices.diagonal(0, -1e10), Matrices.identity(2), Matrices.identity(2)));
        assertThatAnswer(Riccati.KIND, Answer.solved(new Riccati.Solution(Matrices.diagonal(1.5, 0))))
                .failsCheck(stiff, "riccati.residual");
        assertThatAnswer(Riccati.KIND, Answer.solved(new Riccati.Solution(Matrices.diagonal(1, 5e-11))))
                .solves(stiff);
        assertThatAnswer(Riccati.KIND, new RiccatiUrvNewton().solve(stiff)).solves(stiff);
    }

    @Test
    void hugeAndTinyRiccatiAnswersAreRejected() {
        Riccati problem = new Riccati(HAMILTONIAN.of(ONE.negate(), ONE, ONE));
        for (double x : new double[] {1e300, 1e155, 1e-300, 0}) {
            assertThatAnswer(Riccati.KIND, Answer.solved(new Riccati.Solution(Matrix.columnOf(x))))
                    .failsCheck(problem, "riccati.residual");
        }
    }

    @Test
    void zeroSolvesAStableEquationWithoutStateCost() {
        Riccati problem = new Riccati(HAMILTONIAN.of(ONE.negate(), ONE, ZERO));
        assertThatAnswer(Riccati.KIND, Answer.solved(new Riccati.Solution(ZERO)))
                .solves(problem);
        assertThatAnswer(Riccati.KIND, new RiccatiUrvNewton().solve(problem)).solves(problem);
    }

    @Test
    void theSearchFindsEveryKnownRadiusAndNorm() {
        for (Case<StabilityRadius> given : HamiltonianDatasets.RADIUS.curated()) {
            double radius = given.expected(RadiusExpected.class).orElseThrow().radius();
            assertThatAnswer(StabilityRadius.KIND, Answer.solved(new StabilityRadius.Solution(radius)))
                    .solves(given.problem());
            assertThatAnswer(StabilityRadius.KIND, Answer.solved(new StabilityRadius.Solution(radius * (1 + 1e-5))))
                    .failsCheck(given.problem(), "stability-radius.value");
        }
        for (Case<HInfinityNorm> given : HamiltonianDatasets.NORM.curated()) {
            double norm = given.expected(NormExpected.class).orElseThrow().norm();
            assertThatAnswer(HInfinityNorm.KIND, Answer.solved(new HInfinityNorm.Solution(norm)))
                    .solves(given.problem());
            assertThatAnswer(HInfinityNorm.KIND, Answer.solved(new HInfinityNorm.Solution(norm * (1 - 1e-5))))
                    .failsCheck(given.problem(), "h-infinity-norm.value");
        }
    }

    @Test
    void zeroMatricesAreSolvedAndJudged() {
        Matrix zero = Matrices.zeros(3, 3);
        HamiltonianEigen eigen = new HamiltonianEigen(zero, zero, zero, HamiltonianEigen.Job.VALUES);
        assertThatAnswer(HamiltonianEigen.KIND, PairedEigenvalues.urv().solve(eigen))
                .withStructure()
                .solves(eigen);
        var tiny = new HamiltonianEigen.Solution(ComplexVector.real(1e-20, -1e-20, 0, 0, 0, 0));
        assertThat(verdict(HamiltonianEigen.KIND, eigen, Answer.solved(tiny))).isEqualTo(Verdict.WRONG);
        StabilityRadius radius = new StabilityRadius(zero);
        for (var solver : List.of(RadiusSolver.levelSet(), RadiusSolver.bisection())) {
            assertThatAnswer(StabilityRadius.KIND, solver.solve(radius)).solves(radius);
        }
        HInfinityNorm silent = new HInfinityNorm(Matrices.identity(3).negate(), zero, zero);
        for (var solver : List.of(NormSolver.levelSet(), NormSolver.bisection())) {
            assertThatAnswer(HInfinityNorm.KIND, solver.solve(silent)).solves(silent);
        }
    }

    @Test
    void invalidInputIsRefusedByName() {
        Matrix identity = Matrices.identity(2);
        Matrix rotation = Structure.timesJ(identity);
        assertThatThrownBy(() -> new Riccati(identity, rotation, identity, 1e-10))
                .hasMessage("G must be symmetric");
        assertThatThrownBy(() -> new SymplecticQr(Matrices.zeros(3, 1))).hasMessageContaining("even number of rows");
        assertThatThrownBy(() -> new StabilityRadius(Matrices.sparseIdentity(3000)))
                .hasMessageContaining("at most 2000");
        for (Matrix a : List.of(
                rotation, Matrices.diagonal(-1, 0), Matrices.diagonal(-1, 1e-9), rotation.plus(identity.times(1e-9)))) {
            assertThatThrownBy(() -> new HInfinityNorm(a, identity, identity))
                    .hasMessageStartingWith("A must be stable");
        }
        assertThat(new HInfinityNorm(rotation.minus(identity.times(1e-12)), identity, identity).size())
                .isEqualTo(2);
    }

    private static <P extends Problem, S> Verdict verdict(Kind<P, S> kind, P problem, Answer<S> answer) {
        return Suites.of(kind).judge(Case.of(kind, problem), answer, true).verdict();
    }
}
