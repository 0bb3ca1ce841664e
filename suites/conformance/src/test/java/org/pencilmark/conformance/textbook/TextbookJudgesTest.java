package org.pencilmark.conformance.textbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Problem;
import org.pencilmark.api.textbook.Factorization;
import org.pencilmark.api.textbook.Factorization.Form;
import org.pencilmark.api.textbook.LinearSystem;
import org.pencilmark.api.textbook.MatrixFunction;
import org.pencilmark.api.textbook.MatrixFunction.Name;
import org.pencilmark.api.textbook.MatrixInverse;
import org.pencilmark.api.textbook.Subspace;
import org.pencilmark.api.textbook.SylvesterEquation;
import org.pencilmark.conformance.judge.Judgement;
import org.pencilmark.conformance.judge.Suites;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Gallery;
import org.pencilmark.linalg.textbook.Truncation;
import org.pencilmark.reports.Verdict;

/** Answers that a naive judge gets wrong. No case here has a known answer to compare with. */
class TextbookJudgesTest {
    private static Matrix square(double a, double b, double c, double d) {
        return Matrix.ofRows(new double[] {a, b}, new double[] {c, d});
    }

    private static <P extends Problem, S> Judgement judge(Kind<P, S> kind, P problem, Answer<S> answer) {
        return Suites.of(kind).judge(Case.of(kind, problem), answer, false);
    }

    private static Judgement of(LinearSystem problem, double... x) {
        return judge(LinearSystem.KIND, problem, Answer.solved(new LinearSystem.Solution(Matrix.columnOf(x))));
    }

    private static Judgement of(MatrixInverse problem, Matrix x) {
        return judge(MatrixInverse.KIND, problem, Answer.solved(new MatrixInverse.Solution(x)));
    }

    private static Judgement of(Matrix a, Form form, Factorization.Solution factors) {
        return judge(Factorization.KIND, new Factorization(a, form), Answer.solved(factors));
    }

    private static Judgement of(Subspace problem, Matrix basis) {
        return judge(Subspace.KIND, problem, Answer.solved(new Subspace.Solution(basis)));
    }

    private static Judgement of(SylvesterEquation problem, Matrix x) {
        return judge(SylvesterEquation.KIND, problem, Answer.solved(new SylvesterEquation.Solution(x)));
    }

    private static Judgement of(Matrix a, Name function, Matrix f) {
        return judge(
                MatrixFunction.KIND, new MatrixFunction(a, function), Answer.solved(new MatrixFunction.Solution(f)));
    }

    private static void passes(Judgement judgement) {
        assertThat(judgement.verdict()).as("%s", judgement).isEqualTo(Verdict.PASS);
    }

    private static void fails(Judgement judgement, String check) {
        assertThat(judgement.failures())
                .as("%s", judgement)
                .anyMatch(failure -> failure.id().endsWith("." + check));
    }

    private static void isUnverified(Judgement judgement) {
        assertThat(judgement.verdict()).as("%s", judgement).isEqualTo(Verdict.UNVERIFIED);
    }

    @Test
    void aHugeVectorDoesNotSolveASingularSystem() {
        fails(of(new LinearSystem(square(1, 1, 1, 1), Matrix.columnOf(1, 0)), 1e14, -1e14), "regular");
    }

    @Test
    void aLargeRowHidesNoErrorInASmallOne() {
        LinearSystem problem = new LinearSystem(square(1e20, -1, -1, 2), Matrix.columnOf(0, 2));
        fails(of(problem, 0, 77), "row-residual");
        passes(of(problem, 1e-20, 1));
    }

    @Test
    void normsNeitherOverflowNorUnderflow() {
        fails(of(new LinearSystem(Matrix.columnOf(0.001), Matrix.columnOf(1)), 1e155), "residual");
        LinearSystem tiny = new LinearSystem(Matrix.columnOf(0x1p-900), Matrix.columnOf(0x1p-1000));
        passes(of(tiny, 0x1p-100));
        fails(of(tiny, 0x1p-99), "residual");
        fails(of(tiny, 0), "residual");
    }

    @Test
    void leastSquaresMayBeCutAnywhereInTheBand() {
        LinearSystem problem = LinearSystem.ofLeastSquares(Matrices.diagonal(1, 1e-11), Matrix.columnOf(1, 1));
        passes(of(problem, 1, 1e11));
        passes(of(problem, 1, 0));
        fails(of(problem, 2, 0), "least-squares");
        passes(of(problem.withData(Matrices.diagonal(1, 1e-20), problem.b()), 1, 1e20));
    }

    @Test
    void leastSquaresSeeASquaredConditionNumber() {
        Matrix a = Matrix.ofRows(new double[][] {{1, 1}, {1e-8, 0}, {0, 1e-8}});
        LinearSystem problem = LinearSystem.ofLeastSquares(a, Matrix.columnOf(2, 1e-8, 1e-8));
        passes(of(problem, 1, 1));
        fails(of(problem, 102, -100), "least-squares");
    }

    @Test
    void aClaimOfSingularityIsDecidedExactly() {
        Function<Matrix, Judgement> claim =
                a -> judge(LinearSystem.KIND, new LinearSystem(a, Matrix.columnOf(1, 0)), Answer.noSolution());
        passes(claim.apply(square(1, 2, 2, 4)));
        isUnverified(claim.apply(square(1, 1, 1, 1 + EPS)));
        fails(claim.apply(square(1, 1, 1, 1 + 1e-9)), "status");
    }

    @Test
    void aLargeEntryHidesNoErrorInAnInverse() {
        MatrixInverse problem = new MatrixInverse(Matrices.diagonal(1e16, 1), MatrixInverse.Form.INVERSE);
        passes(of(problem, Matrices.diagonal(1e-16, 1)));
        fails(of(problem, Matrices.diagonal(1e-16, 5)), "scaled-residual");
    }

    @Test
    void aPseudoinverseMayDropOnlyTheValuesBelowTheCut() {
        DoubleFunction<MatrixInverse> with =
                s -> new MatrixInverse(Matrices.diagonal(1, s), MatrixInverse.Form.MOORE_PENROSE);
        fails(of(with.apply(1e-9), Matrices.diagonal(1, 0)), "forward");
        passes(of(with.apply(1e-11), Matrices.diagonal(1, 0)));
        passes(of(with.apply(1e-11), Matrices.diagonal(1, 1e11)));
        fails(of(with.apply(1e-11), Matrices.diagonal(1.001, 0)), "axa");
    }

    @Test
    void aGroupInverseMayNeglectASingularValueBelowTheCut() {
        MatrixInverse problem = new MatrixInverse(square(0x1p-20, 0x1p14, 0, 0x1p8), MatrixInverse.Form.GROUP);
        passes(of(problem, Truncation.of(problem.a()).groupInverse()));
    }

    @Test
    void noMatrixPassesAsTheGroupInverseAtIndexTwo() {
        MatrixInverse problem = new MatrixInverse(square(0, 1, 0, 0), MatrixInverse.Form.GROUP);
        isUnverified(of(problem, square(0, 1e30, 1, 0)));
    }

    @Test
    void aLargeColumnHidesNoErrorInAFactor() {
        Matrix a = Matrices.diagonal(1e16, 1);
        fails(of(a, Form.CHOLESKY, Factorization.Solution.cholesky(Matrices.diagonal(1e8, 5))), "product");
        fails(of(a, Form.QR, Factorization.Solution.qr(Matrices.identity(2), square(1e16, 9, 0, 0))), "product");
        passes(of(a, Form.CHOLESKY, Factorization.Solution.cholesky(Matrices.diagonal(1e8, 1))));
    }

    @Test
    void aSchurBlockMustHoldAComplexPair() {
        Function<Matrix, Judgement> asItIs =
                a -> of(a, Form.SCHUR, Factorization.Solution.similarity(Matrices.identity(a.rows()), a));
        passes(asItIs.apply(square(1, -2, 3, 4)));
        fails(asItIs.apply(square(0, 1, -1, 2)), "structure");
        fails(asItIs.apply(Gallery.tridiagonal(3, -1, 0, 1)), "structure");
    }

    @Test
    void malformedFactorsAreReportedNotThrown() {
        Matrix identity = Matrices.identity(2);
        fails(of(identity, Form.QR, Factorization.Solution.cholesky(identity)), "shape");
        fails(of(identity, Form.LU, Factorization.Solution.lu(identity, identity, new int[] {1, 2})), "structure");
        fails(of(identity, Form.CHOLESKY, Factorization.Solution.cholesky(identity.times(Double.NaN))), "finite");
        fails(of(identity, Form.CHOLESKY, Factorization.Solution.cholesky(identity.times(1e300))), "product");
    }

    @Test
    void anEmptyBasisMayHaveAnyNumberOfRows() {
        passes(of(new Subspace(Matrices.identity(2), Subspace.Form.NULL), Matrices.zeros(0, 0)));
        fails(of(new Subspace(Matrices.diagonal(1, 0), Subspace.Form.NULL), Matrices.zeros(0, 0)), "dimension");
    }

    @Test
    void linesAtASmallAngleDoNotIntersect() {
        Subspace problem = Subspace.intersection(Matrix.columnOf(1, 0), Matrix.columnOf(1, 1e-8));
        passes(of(problem, Matrices.zeros(2, 0)));
        fails(of(problem, Matrix.columnOf(1, 0)), "dimension");
    }

    @Test
    void aSylvesterOperatorIsSingularByItsDataNotItsRoundedMatrix() {
        Matrix one = Matrix.columnOf(1);
        Matrix third = Matrix.columnOf(1.0 / 3);
        passes(of(
                new SylvesterEquation(Matrix.columnOf(3), third, one, SylvesterEquation.Form.DISCRETE),
                Matrix.columnOf(-0x1p54)));
        fails(
                of(
                        new SylvesterEquation(third, third.negate(), one, SylvesterEquation.Form.CONTINUOUS),
                        Matrix.columnOf(1e20)),
                "regular");
    }

    @Test
    void aSylvesterAnswerThatOnlyTheNormExcusesDoesNotPass() {
        SylvesterEquation graded = new SylvesterEquation(
                Matrices.diagonal(1e16, 1),
                Matrix.columnOf(1),
                Matrix.columnOf(1e16, 2),
                SylvesterEquation.Form.CONTINUOUS);
        passes(of(graded, Matrix.columnOf(1, 1)));
        isUnverified(of(graded, Matrix.columnOf(1, 5)));
        Matrix identity = Matrices.identity(11);
        isUnverified(of(
                new SylvesterEquation(identity, identity.negate(), identity, SylvesterEquation.Form.CONTINUOUS),
                identity.times(1e20)));
    }

    @Test
    void aHugeNilpotentPartDoesNotPassAsAFunction() {
        for (Name function : Name.values()) {
            isUnverified(of(Matrices.identity(2), function, square(1, 1e17, 0, 1)));
        }
    }

    @Test
    void aSignThatRoundingCannotDecideDoesNotPass() {
        isUnverified(of(Matrices.diagonal(1e16, -1), Name.SIGN, Matrices.identity(2)));
        isUnverified(of(square(0, 1, -1, 0), Name.SIGN, Matrices.identity(2)));
        fails(of(Matrices.diagonal(1e9, -1), Name.SIGN, Matrices.identity(2)), "branch");
    }

    @Test
    void badInputNamesItsField() {
        Matrix wide = Matrices.zeros(2, 3);
        assertThatThrownBy(() -> new LinearSystem(wide, Matrix.columnOf(1, 2)))
                .hasMessageContaining("A must be square unless");
        assertThatThrownBy(() -> LinearSystem.ofLeastSquares(wide, Matrix.columnOf(1)))
                .hasMessageContaining("b must have 2 rows");
        assertThatThrownBy(() -> new Factorization(Matrices.sparseIdentity(5001), Form.LU))
                .hasMessageContaining("at most 5000");
        assertThatThrownBy(() -> new Factorization(square(1e20, 2e10, 2e10, 1), Form.CHOLESKY))
                .hasMessageContaining("semidefinite");
        assertThatThrownBy(() -> new Factorization(square(1e20, 0, 0, -1), Form.CHOLESKY))
                .hasMessageContaining("semidefinite");
        assertThatThrownBy(() -> new Subspace(wide, Subspace.Form.INTERSECTION))
                .hasMessageContaining("B must be given");
    }
}
