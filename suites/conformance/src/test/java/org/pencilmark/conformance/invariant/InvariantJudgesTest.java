package org.pencilmark.conformance.invariant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pencilmark.linalg.Blas.product;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.invariant.Eigenpair;
import org.pencilmark.api.invariant.InvariantPair;
import org.pencilmark.api.invariant.InvariantPairPath;
import org.pencilmark.api.invariant.ScalarFunction;
import org.pencilmark.conformance.judge.Judgement;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Gallery;
import org.pencilmark.datasets.invariant.InvariantDatasets;
import org.pencilmark.datasets.invariant.Wave;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.invariant.Pair;
import org.pencilmark.linalg.invariant.QuadraticFamily;
import org.pencilmark.linalg.invariant.ScaledCompanion;
import org.pencilmark.reference.invariant.Continuation;
import org.pencilmark.reports.Verdict;

/** Right answers that a simpler judge rejects, and wrong ones that it accepts. No case here says what is expected. */
class InvariantJudgesTest {
    private static final ScalarFunction ONE = ScalarFunction.monomial(0);

    @Test
    void anEigenpairMayHaveAnyScale() {
        Eigenpair problem = new Eigenpair(Matrices.diagonal(1e300, 3e300), Complex.of(1.1e300));
        assertThat(judge(problem, 1e300, 1e-320, 0).verdict()).isEqualTo(Verdict.PASS);
        assertThat(failures(judge(problem, 1e300, 1e308, 1e308))).containsExactly("residual");
    }

    @Test
    void aHugeNumberDoesNotPassForAnEigenvalueOfASingularB() {
        Matrix a = Matrices.diagonal(1, -1, 1);
        Eigenpair singular = new Eigenpair(a, Complex.ZERO).withPencil(a, Matrices.diagonal(1, 1, 0));
        assertThat(judge(singular, 1e20, 0, 0, 1).verdict()).isEqualTo(Verdict.UNVERIFIED);
        assertThat(judge(singular.withPencil(a, Matrices.diagonal(1, 1, 1e-20)), 1e20, 0, 0, 1)
                        .verdict())
                .isEqualTo(Verdict.PASS);
    }

    @Test
    void aHugeRowDoesNotHideTheOthers() {
        Eigenpair problem = new Eigenpair(Matrices.diagonal(1e20, 1, 2), Complex.of(1.5));
        assertThat(judge(problem, 77, 0, 1, 0).verdict()).isEqualTo(Verdict.UNVERIFIED);
        assertThat(judge(problem, 1, 0, 1, 0).verdict()).isEqualTo(Verdict.PASS);
    }

    @Test
    void onlyADecisiveStartBindsTheAnswerAlsoWhenLargeAndSparse() {
        int n = 3000;
        Matrix a = Matrices.sparseIdentity(n).scaleRows(Vectors.of(n, i -> i));
        double[] second = Vectors.of(n, i -> i == 1 ? 1 : 0);
        assertThat(failures(judge(new Eigenpair(a, Complex.of(0.05)), 1, second)))
                .containsExactly("stays-near");
        assertThat(judge(new Eigenpair(a, Complex.of(0.2)), 1, second).verdict())
                .isEqualTo(Verdict.PASS);
        Eigenpair contrary = new Eigenpair(a, Complex.ZERO).withStart(Complex.of(0.05), ComplexVector.real(second));
        assertThat(judge(contrary, 1, second).verdict()).isEqualTo(Verdict.PASS);
    }

    @Test
    void aPairGetsOneVerdictInEveryBasis() {
        InvariantPair problem =
                InvariantDatasets.PAIR.curated("shared-eigenvector-3").problem();
        Matrix x = Matrix.ofRows(new double[] {1, 1}, new double[] {1, 1}, new double[] {0, 0});
        for (Matrix w : List.of(
                Matrices.identity(2),
                Matrices.diagonal(1e-100, 1e100),
                Matrix.ofRows(new double[] {1, 1}, new double[] {3, -1}))) {
            UnaryOperator<Matrix> similar = l -> Lu.of(w).solve(product(l, w));
            assertThat(judge(problem, product(x, w), similar.apply(Matrices.diagonal(0.5, 1.0 / 3)))
                            .verdict())
                    .isEqualTo(Verdict.PASS);
            assertThat(judge(problem, product(x, w), similar.apply(Matrices.diagonal(0.5, 0.5)))
                            .verdict())
                    .isEqualTo(Verdict.WRONG);
        }
    }

    @Test
    void aJordanChainMayHaveANegligibleVector() {
        InvariantPair problem = scalar(2, 1, -2, 1);
        assertThat(judge(problem, Matrix.ofRows(new double[] {1, 1e-17}), Gallery.jordanBlock(2, 1))
                        .verdict())
                .isEqualTo(Verdict.PASS);
    }

    @Test
    void aZeroEigenvalueCannotBeGivenTwice() {
        InvariantPair problem = linear(Matrices.diagonal(0, 1, 2), 2);
        Matrix twice = Matrices.identity(3).selectColumns(0, 0);
        assertThat(judge(problem, twice, Matrices.diagonal(0, 1e-17)).verdict()).isEqualTo(Verdict.WRONG);
    }

    @Test
    void aZeroEigenvalueMayBeRoundedWhereEveryTermVanishes() {
        assertThat(judge(scalar(2, 0, -1, 1), Matrix.ofRows(new double[] {1, 1}), Matrices.diagonal(1e-17, 1))
                        .verdict())
                .isEqualTo(Verdict.PASS);
    }

    @Test
    void aTieMayGoEitherWayButANarrowMissIsCaught() {
        Matrix second = Matrices.identity(2).column(1);
        assertThat(judge(linear(Matrices.diagonal(-1, 1), 1), second, Matrix.columnOf(1))
                        .verdict())
                .isEqualTo(Verdict.PASS);
        assertThat(failures(judge(linear(Matrices.diagonal(-0.999, 1), 1), second, Matrix.columnOf(1))))
                .containsExactly("nearest");
    }

    @Test
    void aSkippedClusterIsCountedInALargeSparseProblem() {
        int n = 1500;
        InvariantPair problem =
                linear(Matrices.sparseIdentity(n).scaleRows(Vectors.of(n, i -> i < 64 ? 0.98 : i - 63)), 1);
        Judgement judgement = judge(problem, Matrices.sparseIdentity(n).column(64), Matrix.columnOf(1));
        assertThat(judgement.failures())
                .singleElement()
                .satisfies(check -> assertThat(check.value()).isEqualTo(64));
    }

    @Test
    void aHugeNumberDoesNotPassForAFiniteEigenvalue() {
        InvariantPair problem = new InvariantPair(
                List.of(Matrices.identity(2), Matrices.diagonal(-1, 0)), ScalarFunction.monomials(1), Complex.ZERO, 1);
        assertThat(failures(judge(problem, Matrix.columnOf(0, 1), Matrix.columnOf(1e20))))
                .containsExactly("nearest");
        assertThat(judge(problem.withWanted(Complex.ZERO, 2), Matrices.identity(2), Matrices.diagonal(1, 1e20))
                        .verdict())
                .isEqualTo(Verdict.UNVERIFIED);
    }

    @Test
    void aPoleIsRejectedButATrueEigenvalueBesideOneIsNot() {
        assertThat(failures(judge(withPole(1), Matrix.columnOf(0, 1), Matrix.columnOf(1 + 1e-14))))
                .containsExactly("pole");
        assertThat(failures(judge(withPole(1), Matrix.columnOf(0, 1), Matrix.columnOf(1))))
                .containsExactly("pole");
        assertThat(judge(withPole(1e-5), Matrix.columnOf(1, 0), Matrix.columnOf(1 + 1e-5))
                        .verdict())
                .isEqualTo(Verdict.PASS);
        assertThat(judge(withPole(1e-9), Matrix.columnOf(1, 0), Matrix.columnOf(1 + 1e-9))
                        .verdict())
                .isEqualTo(Verdict.UNVERIFIED);
    }

    @Test
    void aJumpIsCaughtByWholeSpectra() {
        Case<InvariantPairPath> blind =
                InvariantDatasets.PATH.curated("narrow-bubble").withoutExpected();
        QuadraticFamily family = QuadraticFamily.of(blind.problem());
        List<Pair> straight = Arrays.stream(blind.problem().s())
                .mapToObj(s -> ScaledCompanion.of(family.coefficientsAt(s)).matching(ComplexVector.real(-s)))
                .toList();
        InvariantPairPath.Solution jump = new InvariantPairPath.Solution(
                straight.stream().map(Pair::x).toList(),
                straight.stream().map(Pair::lambda).toList(),
                null);
        assertThat(failures(InvariantSuites.PATH.judge(blind, Answer.solved(jump), false)))
                .containsExactly("expected");
    }

    @Test
    void aLargePathWithNothingKnownIsNotCalledRight() {
        InvariantPairPath problem = Wave.of(50, 0, 0.1);
        Answer<InvariantPairPath.Solution> answer =
                new Continuation(Continuation.Method.ARCLENGTH_TWO_SOLVES).solve(problem);
        assertThat(InvariantSuites.PATH
                        .judge(Case.of(InvariantPairPath.KIND, problem), answer, false)
                        .verdict())
                .isEqualTo(Verdict.UNVERIFIED);
    }

    /** diag(-1 + residue / (z - 1), 3 - z), whose eigenvalues are 1 + residue and 3. */
    private static InvariantPair withPole(double residue) {
        return new InvariantPair(
                List.of(Matrices.diagonal(-1, 3), Matrices.diagonal(0, -1), Matrices.diagonal(residue, 0)),
                List.of(ONE, ScalarFunction.monomial(1), ONE.withPole(Complex.ONE)),
                Complex.of(1.5),
                1);
    }

    private static InvariantPair linear(Matrix a, int count) {
        return new InvariantPair(
                List.of(a, Matrices.sparseIdentity(a.rows()).negate()),
                ScalarFunction.monomials(1),
                Complex.ZERO,
                count);
    }

    private static InvariantPair scalar(int count, double... coefficients) {
        return new InvariantPair(
                Arrays.stream(coefficients).mapToObj(Matrix::columnOf).toList(),
                ScalarFunction.monomials(coefficients.length - 1),
                Complex.ZERO,
                count);
    }

    private static Judgement judge(Eigenpair problem, double lambda, double... x) {
        return InvariantSuites.EIGENPAIR.judge(
                Case.of(Eigenpair.KIND, problem),
                Answer.solved(new Eigenpair.Solution(Complex.of(lambda), ComplexVector.real(x))),
                false);
    }

    private static Judgement judge(InvariantPair problem, Matrix x, Matrix lambda) {
        return InvariantSuites.PAIR.judge(
                Case.of(InvariantPair.KIND, problem), Answer.solved(new InvariantPair.Solution(x, lambda)), false);
    }

    private static List<String> failures(Judgement judgement) {
        return judgement.failures().stream()
                .map(check -> check.id().substring(check.id().indexOf('.') + 1))
                .toList();
    }
}
