package org.pencilmark.conformance.textbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pencilmark.conformance.AnswerAssert.assertThatAnswer;
import static org.pencilmark.linalg.Blas.adjointProduct;
import static org.pencilmark.linalg.Blas.product;

import java.util.Collections;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Problem;
import org.pencilmark.api.Solver;
import org.pencilmark.api.Status;
import org.pencilmark.api.pencil.StandardEigen;
import org.pencilmark.api.textbook.Factorization;
import org.pencilmark.api.textbook.Factorization.Form;
import org.pencilmark.api.textbook.LinearSystem;
import org.pencilmark.api.textbook.MatrixFunction;
import org.pencilmark.api.textbook.MatrixInverse;
import org.pencilmark.api.textbook.Subspace;
import org.pencilmark.conformance.judge.Judgement;
import org.pencilmark.conformance.judge.Suite;
import org.pencilmark.conformance.judge.Suites;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Generator;
import org.pencilmark.datasets.Recipe;
import org.pencilmark.datasets.textbook.TextbookDatasets;
import org.pencilmark.linalg.Definiteness;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.textbook.Truncation;
import org.pencilmark.reference.textbook.Budget;
import org.pencilmark.reference.textbook.FactorizationAuto;
import org.pencilmark.reference.textbook.Faddeev;
import org.pencilmark.reference.textbook.LrIteration;
import org.pencilmark.reference.textbook.PowerMethod;
import org.pencilmark.reference.textbook.Routines;
import org.pencilmark.reference.textbook.SystemAuto;
import org.pencilmark.reference.textbook.TextbookSolvers;
import org.pencilmark.reports.Verdict;

/** What the textbook solvers claim beyond passing {@code check}, and that each cautionary one is caught. */
class TextbookSolversTest {
    private final Draw draw = new Draw(Recipe.of(6, 1));

    @SuppressWarnings("unchecked") // a kind has one problem type and one solution type
    private static <P extends Problem, S> Solver<P, S> solver(Kind<P, S> kind, String id) {
        return (Solver<P, S>) Stream.concat(TextbookSolvers.reference().stream(), TextbookSolvers.cautionary().stream())
                .filter(solver -> solver.kind().equals(kind) && solver.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static <P extends Problem, S> List<Judgement> judgements(Suite<P, S> suite, String id, String generator) {
        Solver<P, S> solver = solver(suite.kind(), id);
        Generator<P> source = suite.dataset().generator(generator);
        return LongStream.range(0, 40)
                .mapToObj(seed -> source.generate(source.recipe(seed)))
                .filter(given -> solver.accepts().matches(given.tags()))
                .map(given -> suite.judge(given, solver.solve(given.problem()), false))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "linear-system, gauss-no-pivot, first-pivot, residual",
        "linear-system, gauss-jordan, small-pivots, residual",
        "linear-system, normal-equations, ill-conditioned-fit, least-squares",
        "linear-system, faddeev-solve, ill-conditioned, residual",
        "matrix-inverse, faddeev-inverse, ill-conditioned, residual",
        "matrix-inverse, decell, ill-conditioned-penrose, forward",
        "factorization, classical-gram-schmidt, ill-conditioned, unitary",
        "factorization, modified-gram-schmidt, ill-conditioned, unitary",
        "factorization, lu-doolittle, first-pivot, product",
        "factorization, schur-from-eigenvectors, defective, product",
        "subspace, qr-subspace, dependent-first, span"
    })
    void anUnstableMethodIsCaught(String kind, String id, String generator, String check) {
        assertThat(TextbookSolvers.cautionary()).anyMatch(solver -> solver.id().equals(id));
        assertThat(judgements(Suites.named(kind), id, generator).stream()
                        .flatMap(judgement -> judgement.failures().stream()))
                .anyMatch(failure -> failure.id().equals(kind + "." + check));
    }

    @ParameterizedTest
    @CsvSource({
        "linear-system, gauss-no-pivot, dominant",
        "linear-system, gauss-jordan, definite",
        "linear-system, normal-equations, definite",
        "linear-system, broyden-linear, dominant",
        "linear-system, lanczos-two-sided, dominant",
        "matrix-inverse, gauss-jordan-inverse, ill-conditioned",
        "factorization, classical-gram-schmidt, block-qr",
        "factorization, modified-gram-schmidt, block-qr",
        "factorization, block-householder, block-qr",
        "factorization, lu-doolittle, dominant",
        "factorization, schur-rayleigh, schur",
        "factorization, schur-double-explicit, permutation",
        "factorization, schur-from-eigenvectors, separated"
    })
    void aMethodWithoutAGuaranteeSolvesItsEasyProblems(String kind, String id, String generator) {
        assertThat(judgements(Suites.named(kind), id, generator))
                .isNotEmpty()
                .allMatch(judgement -> judgement.verdict() == Verdict.PASS);
    }

    @ParameterizedTest
    @CsvSource({"faddeev-inverse, hill-cipher", "decell, penrose-rank-2", "gower, group-rank-2"})
    void faddeevsRecurrenceServesSmallMatrices(String id, String example) {
        Case<MatrixInverse> given = TextbookDatasets.INVERSE.curated(example);
        assertThatAnswer(MatrixInverse.KIND, solver(MatrixInverse.KIND, id).solve(given.problem()))
                .solves(given);
    }

    @Test
    void broydensMethodSolvesMostSylvesterEquations() {
        List<Verdict> verdicts = judgements(SylvesterSuite.SUITE, "sylvester-broyden", "split-moduli").stream()
                .map(Judgement::verdict)
                .toList();
        assertThat(verdicts).containsOnly(Verdict.PASS, Verdict.GAVE_UP);
        assertThat(Collections.frequency(verdicts, Verdict.PASS)).isGreaterThan(32);
    }

    @Test
    void gowersInverseIsCaughtAtALargerOrder() {
        Matrix q = draw.unitary(16, false);
        MatrixInverse problem =
                new MatrixInverse(product(q.scaleColumns(Draw.grading(16, 2)), q.adjoint()), MatrixInverse.Form.GROUP);
        assertThatAnswer(MatrixInverse.KIND, solver(MatrixInverse.KIND, "gower").solve(problem))
                .failsCheck(Case.of(MatrixInverse.KIND, problem), "matrix-inverse.axa");
    }

    @Test
    void qrWithoutPivotingServesFullRank() {
        Subspace problem = new Subspace(draw.gaussian(6, 4, true), Subspace.Form.RANGE);
        assertThatAnswer(Subspace.KIND, solver(Subspace.KIND, "qr-subspace").solve(problem))
                .solves(problem);
    }

    @Test
    void everyEigenvalueMethodSolvesDistinctModuli() {
        Matrix q = draw.unitary(6, true);
        StandardEigen problem = new StandardEigen(
                Definiteness.hermitianPart(product(q.scaleColumns(new double[] {8, -6, 4, 3, -2, 1}), q.adjoint())));
        List<String> ids = Stream.concat(TextbookSolvers.reference().stream(), TextbookSolvers.cautionary().stream())
                .filter(solver -> solver.kind().equals(StandardEigen.KIND))
                .map(Solver::id)
                .toList();
        assertThat(ids)
                .hasSize(11)
                .allSatisfy(id -> assertThatAnswer(
                                StandardEigen.KIND,
                                solver(StandardEigen.KIND, id).solve(problem))
                        .solves(problem));
    }

    @Test
    void theLrIterationIsCaughtOnSomeRandomMatrix() {
        Solver<StandardEigen, StandardEigen.Solution> lr = new LrIteration(Budget.of(3000));
        assertThat(Stream.generate(() -> draw.unitary(12, false))
                        .map(q -> new StandardEigen(product(
                                q.scaleColumns(Vectors.of(12, i -> Math.pow(-0.8, i))), q.adjoint())))
                        .limit(40)
                        .anyMatch(problem -> Suites.of(StandardEigen.KIND)
                                        .judge(Case.of(StandardEigen.KIND, problem), lr.solve(problem), false)
                                        .verdict()
                                == Verdict.WRONG))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({"conjugate-gradient, 3", "gauss-seidel, 13", "steepest-descent, 35", "sor, 39", "jacobi, 57"})
    void eachIterationTakesItsOwnNumberOfSteps(String id, long steps) {
        LinearSystem problem = TextbookDatasets.SYSTEM.curated("small-spd").problem();
        assertThat(solver(LinearSystem.KIND, id).solve(problem).iterations().orElseThrow())
                .isCloseTo(steps, within(1L));
    }

    @Test
    void theDefaultsNoticeWhenPivotsGrow() {
        int n = 80;
        Matrix a = Matrix.of(n, n, (i, j) -> j == n - 1 ? 1 + 0.1 * Math.sin(i) : i == j ? 1 : i > j ? -1 : 0);
        LinearSystem system = new LinearSystem(a, draw.gaussian(n, 1));
        assertThatAnswer(LinearSystem.KIND, new SystemAuto().solve(system)).solves(system);
        assertThat(new FactorizationAuto().solve(new Factorization(a, Form.LU)).status())
                .isEqualTo(Status.GAVE_UP);
    }

    @Test
    void aSolutionThatUnderflowsIsNotReturnedAsZero() {
        LinearSystem problem = new LinearSystem(Matrix.columnOf(1e300), Matrix.columnOf(1e-300));
        assertThat(new SystemAuto().solve(problem).status()).isEqualTo(Status.GAVE_UP);
    }

    @Test
    void aTinyEigenvalueIsNotCalledZero() {
        MatrixFunction problem = new MatrixFunction(Matrices.diagonal(1e16, 1), MatrixFunction.Name.SQRT);
        assertThat(solver(MatrixFunction.KIND, "auto")
                        .solve(problem)
                        .orElseThrow()
                        .f())
                .isEqualTo(Matrices.diagonal(1e8, 1));
    }

    @Test
    void theSemidefiniteCholeskyMethodSkipsAZeroPivot() {
        Case<Factorization> given = TextbookDatasets.FACTORIZATION.curated("cholesky-semidefinite");
        assertThatAnswer(
                        Factorization.KIND,
                        solver(Factorization.KIND, "cholesky-semidefinite").solve(given.problem()))
                .solves(given);
        assertThat(solver(Factorization.KIND, "cholesky-outer")
                        .solve(given.problem())
                        .status())
                .isEqualTo(Status.GAVE_UP);
    }

    @Test
    void aMethodDeclinesAnotherForm() {
        assertThat(solver(Factorization.KIND, "givens-qr")
                        .solve(new Factorization(Matrices.identity(2), Form.LU))
                        .status())
                .isEqualTo(Status.UNSUPPORTED);
    }

    @Test
    void theSmallRoutinesMeetTheirEquations() {
        Matrix a = draw.gaussian(5, 5, true);
        Matrix u = draw.gaussian(5, 2, true);
        Matrix v = draw.gaussian(5, 2, true);
        Matrix updated = Routines.updateInverse(Lu.of(a).inverse(), u, v);
        assertThat(product(updated, a.plus(product(u, v.adjoint())))
                        .minus(Matrices.identity(5))
                        .maxAbs())
                .isLessThan(1e-12);
        assertThat(Truncation.of(Routines.reduceRank(a, u.column(0), v.column(0)))
                        .rank())
                .isEqualTo(4);
        assertThat(product(Routines.projector(u), u).minus(u).maxAbs()).isLessThan(1e-13);
        assertThat(Norms.frobenius(Routines.projector(u))).isCloseTo(Math.sqrt(2), within(1e-13));
    }

    @Test
    void theVectorIterationsFindTheDominantPart() {
        Matrix s = draw.conditioned(4, 3, true);
        Matrix a = Lu.of(s).solveFromRight(product(s, Matrices.diagonal(8, -4, 2, 1)));
        Matrix y = PowerMethod.left(a, draw.gaussian(4, 1), 1e-12, PowerMethod.BUDGET)
                .orElseThrow()
                .vector();
        assertThat(adjointProduct(y, a).minus(y.adjoint().times(8)).maxAbs()).isLessThan(1e-10);
        Matrix t = PowerMethod.orthogonal(a, draw.gaussian(4, 2), 1e-12, PowerMethod.BUDGET)
                .orElseThrow()
                .t();
        assertThat(t.diagonal().asColumn().minus(Matrix.columnOf(8, -4)).maxAbs())
                .isLessThan(1e-10);
        Matrix x = Faddeev.eigenvector(a, Complex.of(2));
        assertThat(Norms.frobenius(product(a, x).minus(x.times(2)))).isLessThan(1e-10);
    }
}
