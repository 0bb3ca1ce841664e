package org.pencilmark.conformance.invariant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Problem;
import org.pencilmark.api.Solver;
import org.pencilmark.api.Status;
import org.pencilmark.api.invariant.Eigenpair;
import org.pencilmark.api.invariant.InvariantPair;
import org.pencilmark.api.invariant.InvariantPairPath;
import org.pencilmark.api.invariant.ScalarFunction;
import org.pencilmark.conformance.judge.Judgement;
import org.pencilmark.conformance.judge.Suite;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.invariant.Brusselator;
import org.pencilmark.datasets.invariant.Duct;
import org.pencilmark.datasets.invariant.InvariantDatasets;
import org.pencilmark.datasets.invariant.Pipe;
import org.pencilmark.datasets.invariant.Wave;
import org.pencilmark.linalg.invariant.SplitForm;
import org.pencilmark.reference.invariant.BlockIteration;
import org.pencilmark.reference.invariant.CompanionPair;
import org.pencilmark.reference.invariant.Continuation;
import org.pencilmark.reference.invariant.ContourNewton;
import org.pencilmark.reference.invariant.DenseTracking;
import org.pencilmark.reference.invariant.EigenpairNewton;
import org.pencilmark.reference.invariant.InverseIteration;
import org.pencilmark.reports.Verdict;

/** What the solvers and model problems of the family claim, beyond passing the judge on small cases. */
class InvariantSolversTest {
    private static final Continuation CONTINUATION = new Continuation(Continuation.Method.ARCLENGTH_BARTELS_STEWART);

    @Test
    void aLargeBrusselatorStaysSparseInSolverAndJudge() {
        assertPasses(
                InvariantSuites.EIGENPAIR,
                Brusselator.of(50_000, 1e-14),
                new EigenpairNewton(EigenpairNewton.Method.INVERSE_NEWTON));
    }

    @Test
    void theSplitStepIsTheGaussNewtonStepForAnyB() {
        Eigenpair problem = InvariantDatasets.EIGENPAIR
                .curated("brusselator-mass-40")
                .problem()
                .withTolerance(1e-4);
        Eigenpair.Solution qr = new EigenpairNewton(EigenpairNewton.Method.GAUSS_NEWTON_QR)
                .solve(problem)
                .orElseThrow();
        Eigenpair.Solution split = new EigenpairNewton(EigenpairNewton.Method.GAUSS_NEWTON_SPLIT)
                .solve(problem)
                .orElseThrow();
        assertThat(qr.x().asColumn().minus(split.x().asColumn()).maxAbs()).isLessThan(1e-12);
        assertThat(qr.lambda().minus(split.lambda()).abs()).isLessThan(1e-12);
    }

    @Test
    void theModelsAreThoseOfTheCuratedCases() {
        assertClose(
                List.of(Brusselator.of(100, 1e-13).problem().a()),
                List.of(InvariantDatasets.EIGENPAIR
                        .curated("akinola-brusselator-200")
                        .problem()
                        .a()));
        assertClose(
                Duct.of(14).problem().matrices(),
                InvariantDatasets.PAIR.curated("demyanko-duct-14").problem().matrices());
        assertClose(
                Pipe.of(20, 0, 1).matrices().toList(),
                InvariantDatasets.PATH
                        .curated("beyn-pipe-20")
                        .problem()
                        .matrices()
                        .toList());
        assertClose(
                Wave.of(200, 0, 1).matrices().toList(),
                InvariantDatasets.PATH
                        .curated("beyn-wave-200")
                        .problem()
                        .matrices()
                        .toList());
    }

    @Test
    void theDuctsZeroPressureBlockDoesNotFillItsFactors() {
        InvariantPair duct = Duct.of(80).problem();
        assertThat(SplitForm.of(duct).at(duct.target()).factor().storedEntries())
                .isLessThan(130L * duct.size());
    }

    @Test
    void aSurveyFindsTheRadiusForTheDuctAtOnce() {
        Case<InvariantPair> duct = Duct.of(24);
        Answer<InvariantPair.Solution> answer = new ContourNewton().solve(duct.problem());
        assertThat(InvariantSuites.PAIR.judge(duct, answer, false).verdict()).isEqualTo(Verdict.PASS);
        assertThat(answer.iterations()).hasValue(2);
    }

    @Test
    void aBudgetThatWouldNeverRunOutIsRefused() {
        assertThatThrownBy(() -> new InverseIteration.Options(-1)).hasMessageContaining("maxSteps");
        assertThatThrownBy(() -> new EigenpairNewton.Options(-1, 1)).hasMessageContaining("maxSteps");
        assertThatThrownBy(() -> new BlockIteration.Options(500, -1, 10, 0.01, 1e-4, 0))
                .hasMessageContaining("maxNewtonSteps");
    }

    @Test
    void theLargestBudgetDoesNotOverflow() {
        assertPasses(
                InvariantSuites.PATH,
                InvariantDatasets.PATH.curated("beyn-pipe-20"),
                new Continuation(
                        Continuation.Method.ARCLENGTH_TWO_SOLVES, new Continuation.Options(Integer.MAX_VALUE, true)));
    }

    @Test
    void anIncompleteFactorizationSolvesTheDuct() {
        Case<InvariantPair> duct = Duct.of(24);
        BlockIteration.Options rough = new BlockIteration.Options(500, 50, 10, 0.01, 1e-3, 0);
        assertPasses(InvariantSuites.PAIR, duct, new BlockIteration(BlockIteration.Method.BLOCK_NEWTON_ILU, rough));
    }

    @Test
    void theContourFindsMoreEigenvaluesThanThereAreRows() {
        // z = exp(-z), which has a root on every branch of Lambert's function.
        InvariantPair problem = new InvariantPair(
                List.of(Matrix.columnOf(1), Matrix.columnOf(-1)),
                List.of(ScalarFunction.monomial(1), ScalarFunction.monomial(0).withRate(Complex.of(-1))),
                Complex.ZERO,
                5);
        assertPasses(InvariantSuites.PAIR, Case.of(InvariantPair.KIND, problem), new ContourNewton());
    }

    @Test
    void theContourGivesUpWhereThereAreTooFewEigenvalues() {
        InvariantPair problem = new InvariantPair(
                List.of(Matrices.identity(2), Matrices.diagonal(-1, 0)), ScalarFunction.monomials(1), Complex.ZERO, 2);
        assertThat(new ContourNewton().solve(problem).status()).isEqualTo(Status.GAVE_UP);
        assertThat(new CompanionPair().solve(problem).status()).isEqualTo(Status.GAVE_UP);
    }

    @Test
    void theGuardSeesBothBendsOfACusp() {
        Case<InvariantPairPath> cusp = InvariantDatasets.PATH
                .generator("rank-limit")
                .generate(InvariantDatasets.PATH.generator("rank-limit").recipe(222));
        Continuation unguarded =
                new Continuation(Continuation.Method.ARCLENGTH_BARTELS_STEWART, new Continuation.Options(5000, false));
        assertThat(InvariantSuites.PATH
                        .judge(cusp, unguarded.solve(cusp.problem()), false)
                        .verdict())
                .isEqualTo(Verdict.WRONG);
        assertPasses(InvariantSuites.PATH, cusp, CONTINUATION);
    }

    @Test
    void aPathMayStartAtOrPassThroughAZeroEigenvalue() {
        List<Matrix> one = List.of(Matrix.columnOf(1));
        List<Matrix> s = List.of(Matrix.columnOf(0), Matrix.columnOf(1));
        InvariantPairPath problem =
                new InvariantPairPath(one, one, s, new double[] {0, 0.1, 1}, Matrix.columnOf(1), Matrix.columnOf(0));
        for (InvariantPairPath path :
                List.of(problem, problem.withStations(-2, 0, 1).withStart(Matrix.columnOf(1), Matrix.columnOf(1)))) {
            assertPasses(InvariantSuites.PATH, Case.of(InvariantPairPath.KIND, path), CONTINUATION);
            assertPasses(InvariantSuites.PATH, Case.of(InvariantPairPath.KIND, path), new DenseTracking());
        }
    }

    @Test
    void theWaveTakesAsManyStepsOnAFinerGrid() {
        long coarse = CONTINUATION.solve(Wave.of(100, 0, 0.4)).evaluations().orElseThrow();
        assertThat(CONTINUATION.solve(Wave.of(1000, 0, 0.4)).evaluations().orElseThrow())
                .isLessThanOrEqualTo(coarse + 2);
    }

    @Test
    void badInputIsNamed() {
        Matrix a = Matrices.identity(2);
        List<ScalarFunction> pole = List.of(ScalarFunction.monomial(0).withPole(Complex.ONE));
        InvariantPairPath path = Pipe.of(3, 0, 1);
        assertThatThrownBy(() -> new Eigenpair(a, Complex.ONE).withPencil(a, a.times(0)))
                .hasMessage("B must not be zero");
        assertThatThrownBy(() -> new InvariantPair(List.of(a), pole, Complex.ONE, 1))
                .hasMessage("target is the pole of functions[0]");
        assertThatThrownBy(() -> new InvariantPair(List.of(a), pole, Complex.ZERO, 1_000_000))
                .hasMessageContaining("count must be from 1 to 100");
        assertThatThrownBy(() -> new InvariantPair(List.of(a, a), ScalarFunction.monomials(1), Complex.ONE, 3))
                .hasMessageContaining("at most 2 eigenvalues");
        assertThatThrownBy(() -> path.withStations(0, 2, 1, 3)).hasMessageContaining("s[2] = 1.0 follows 2.0");
        assertThatThrownBy(() -> path.withMaxRank(5)).hasMessage("maxRank is 5, but the start has rank 6");
        assertThatThrownBy(() -> path.withStart(path.x0().selectColumns(0, 0), a))
                .hasMessageContaining("independent columns");
    }

    private static <P extends Problem, S> void assertPasses(Suite<P, S> suite, Case<P> given, Solver<P, S> solver) {
        Answer<S> answer = solver.solve(given.problem());
        Judgement judgement = suite.judge(given, answer, false);
        assertThat(judgement.verdict())
                .as("%s: %s, %s", solver, answer, judgement)
                .isEqualTo(Verdict.PASS);
    }

    private static void assertClose(List<Matrix> ours, List<Matrix> curated) {
        assertThat(ours)
                .zipSatisfy(curated, (a, b) -> assertThat(a.minus(b).maxAbs()).isLessThanOrEqualTo(1e-11 * b.maxAbs()));
    }
}
