package org.pencilmark.conformance.pencil;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pencilmark.conformance.AnswerAssert.assertThatAnswer;
import static org.pencilmark.linalg.Blas.product;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Problem;
import org.pencilmark.api.Solver;
import org.pencilmark.api.Status;
import org.pencilmark.api.pencil.GeneralizedEigen;
import org.pencilmark.api.pencil.PencilDiagonalization;
import org.pencilmark.api.pencil.PolynomialEigen;
import org.pencilmark.conformance.judge.Suite;
import org.pencilmark.conformance.judge.Suites;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Recipe;
import org.pencilmark.datasets.pencil.ModelPencils;
import org.pencilmark.datasets.pencil.PencilDatasets;
import org.pencilmark.linalg.Eigen;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Qr;
import org.pencilmark.linalg.Triangular;
import org.pencilmark.reference.pencil.CompanionQz;
import org.pencilmark.reference.pencil.DeflatingSubspaces;
import org.pencilmark.reference.pencil.InfiniteDeflation;
import org.pencilmark.reference.pencil.OrderReduction;
import org.pencilmark.reference.pencil.RandomizedDiagonalization;
import org.pencilmark.reference.pencil.RandomizedDiagonalization.Method;
import org.pencilmark.reference.pencil.RandomizedUrv;
import org.pencilmark.reference.pencil.RandomizedUrv.Factor;
import org.pencilmark.reference.pencil.RankRevealingQr;
import org.pencilmark.reference.pencil.RepeatedSquaring;
import org.pencilmark.reference.pencil.StandardReduction;
import org.pencilmark.reference.pencil.ToeplitzSvd;
import org.pencilmark.reports.Verdict;

/** What the solvers claim beyond passing {@code check}. */
class PencilSolversTest {
    private final Draw draw = new Draw(Recipe.of(8, 1));
    private final Random random = new Random(1);

    @Test
    void rpdSolvesTheModelProblemsWithoutQz() {
        for (PencilDiagonalization problem : List.of(
                ModelPencils.planted(new Draw(Recipe.of(50, 1)), 1e-4),
                ModelPencils.jordan(50, 1e-4),
                PencilDatasets.DIAGONALIZATION.curated("lotz-noferini").problem())) {
            RandomizedDiagonalization.Outcome outcome = new RandomizedDiagonalization(Method.RPD).once(problem);
            assertThat(outcome.effort().fallbacks()).isZero();
            assertThat(outcome.effort().splits()).isNotEmpty().allMatch(share -> share >= 0.2 && share <= 0.8);
            assertThatAnswer(PencilDiagonalization.KIND, Answer.solved(outcome.solution()))
                    .solves(problem);
        }
    }

    @Test
    void theModelsAgreeWithTheCuratedCases() {
        assertThat(ModelPencils.lehmerDiagonal(16, 6))
                .isEqualTo(
                        PencilDatasets.GENERALIZED.curated("lehmer-diagonal-16").problem());
        assertThat(ModelPencils.lehmerTridiagonal(16, 10))
                .isEqualTo(PencilDatasets.GENERALIZED
                        .curated("lehmer-tridiagonal-16")
                        .problem());
        assertThat(ModelPencils.uniformBidiagonal(new Draw(Recipe.of(12, 1)), 8).b())
                .isEqualTo(PencilDatasets.GENERALIZED
                        .curated("uniform-bidiagonal-12")
                        .problem()
                        .b());
        assertThat(ModelPencils.twoCells(20))
                .isEqualTo(PencilDatasets.JORDAN
                        .curated("two-cells-20-at-1")
                        .problem()
                        .a());
    }

    @Test
    void aFallbackIsReported() {
        PencilDiagonalization outsideTheGrid = new PencilDiagonalization(
                Matrices.identity(2), Matrices.diagonal(0.1, 0.08).times(new Complex(1, 1)));
        assertThat(new RandomizedDiagonalization(Method.RPD)
                        .solve(outsideTheGrid)
                        .message())
                .contains("solved by QZ: 1");
    }

    @Test
    void theRandomizedFactorizationsRevealTheRank() {
        Matrix a = product(draw.gaussian(8, 3, true), draw.gaussian(3, 8, true));
        Matrix b = draw.conditioned(8, 10, true);
        RandomizedUrv upper = RandomizedUrv.rurv(a, random);
        RandomizedUrv lower = RandomizedUrv.rulv(a, random);
        RandomizedUrv both = RandomizedUrv.grurv(List.of(Factor.inverseOf(b), Factor.of(a)), random);

        assertClose(product(upper.u(), upper.triangles().get(0), upper.v()), a);
        assertClose(product(lower.u(), lower.triangles().get(0), lower.v()), a);
        assertClose(
                product(
                        both.u(),
                        Triangular.solveUpper(
                                both.triangles().get(0), both.triangles().get(1)),
                        both.v()),
                Lu.of(b).solve(a));
        assertClose(upper.triangles().get(0).block(3, 8, 0, 8), Matrices.zeros(5, 8));
        assertClose(lower.triangles().get(0).block(0, 5, 0, 8), Matrices.zeros(5, 8));
    }

    @Test
    void squaringSquaresAndDeflationDeflates() {
        Matrix left = draw.conditioned(4, 5, true);
        Matrix right = draw.conditioned(4, 5, true);
        Matrix a = product(left, Matrices.diagonal(2, -1.5, 0.8, 0.7), right);
        Matrix b = product(left, right);
        Matrix x = Lu.of(a).solve(b);
        RepeatedSquaring squared = RepeatedSquaring.of(a, b, 2);
        assertClose(Lu.of(squared.a()).solve(squared.b()), product(x, x, x, x));

        DeflatingSubspaces outer = DeflatingSubspaces.outsideUnitCircle(a, b, 10, 2, random);
        assertClose(product(outer.left(), outer.restrict(a)), product(a, outer.right()));
        assertThat(Arrays.stream(Eigen.valuesOf(Lu.of(outer.restrict(b)).solve(outer.restrict(a)))
                                .re())
                        .sorted()
                        .toArray())
                .containsExactly(new double[] {-1.5, 2}, within(1e-10));
    }

    @Test
    void chansQrSeesWhatPivotingMisses() {
        Matrix kahan = Matrix.of(
                60,
                60,
                (i, j) -> Math.pow(0.9, i) * Math.pow(1 - 1e-7, j) * (i == j ? 1 : i < j ? -Math.sqrt(0.19) : 0));
        RankRevealingQr qr = RankRevealingQr.of(kahan, 1e-8);
        assertThat(Qr.pivoted(kahan).r().at(59, 59).abs()).isGreaterThan(1e-3);
        assertThat(qr.rank()).isEqualTo(59);
        assertThat(qr.neglected()).isLessThan(1e-8);
        assertClose(product(qr.q(), qr.r()), kahan.selectColumns(qr.order()));
    }

    @Test
    void linReportsAStepThatItsMultipliersMadeUnitary() {
        Case<PolynomialEigen> given = PencilDatasets.POLYNOMIAL.curated("lin-exit-4");
        InfiniteDeflation.Variant variant = InfiniteDeflation.Variant.LIN;
        Answer<PolynomialEigen.Solution> wary =
                new InfiniteDeflation(variant, new InfiniteDeflation.Options(10, 0.01)).solve(given.problem());
        assertThat(new InfiniteDeflation(variant).solve(given.problem()).message())
                .isEqualTo("exit 4");
        assertThat(wary.message()).contains("unitary");
        assertThatAnswer(PolynomialEigen.KIND, wary).solves(given);
    }

    @Test
    void orderReductionGivesUpRatherThanReturnLargeResiduals() {
        GeneralizedEigen problem =
                PencilDatasets.GENERALIZED.curated("minij-hilbert-10").problem();
        assertThat(new OrderReduction(OrderReduction.Inverted.B).solve(problem).status())
                .isEqualTo(Status.GAVE_UP);
        OrderReduction unchecked =
                new OrderReduction(OrderReduction.Inverted.B, new OrderReduction.Options(Double.POSITIVE_INFINITY));
        assertThatAnswer(GeneralizedEigen.KIND, unchecked.solve(problem))
                .failsCheck(problem, "generalized-eigen.residual");
    }

    @Test
    void eachCautionarySolverIsSoundOnEasyInputAndCaughtOnHard() {
        assertCautionary(StandardReduction.invertB(), "definite", "ill-conditioned");
        assertCautionary(StandardReduction.cholesky(), "definite", "barely-definite");
        assertCautionary(StandardReduction.shiftInvert(), "definite", "nearly-singular");
        assertCautionary(CompanionQz.unscaled(), "planted", "badly-scaled");
        assertCautionary(new RandomizedDiagonalization(Method.SIGN), "jordan", "singular");
        assertCautionary(new ToeplitzSvd(), "pencil", "close-neighbour");
    }

    private static <P extends Problem, S> void assertCautionary(Solver<P, S> solver, String easy, String hard) {
        assertThat(verdicts(solver, easy)).as("%s on %s", solver, easy).containsOnly(Verdict.PASS);
        assertThat(verdicts(solver, hard)).as("%s on %s", solver, hard).contains(Verdict.WRONG);
    }

    private static <P extends Problem, S> List<Verdict> verdicts(Solver<P, S> solver, String name) {
        Suite<P, S> suite = Suites.of(solver.kind());
        return IntStream.range(0, 8)
                .mapToObj(seed -> suite.dataset().generator(name).generate(new Recipe(5, 100 - 10 * seed, 0, seed)))
                .map(given ->
                        suite.judge(given, solver.solve(given.problem()), false).verdict())
                .toList();
    }

    private static void assertClose(Matrix actual, Matrix expected) {
        assertThat(actual.minus(expected).maxAbs()).isLessThan(1e-11);
    }
}
