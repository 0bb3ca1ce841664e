package org.pencilmark.conformance.invariant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pencilmark.api.invariant.InvariantPair.KIND;
import static org.pencilmark.conformance.JudgementAssert.judging;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.List;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.invariant.InvariantPair;
import org.pencilmark.api.invariant.InvariantPair.Solution;
import org.pencilmark.api.invariant.ScalarFunction;
import org.pencilmark.conformance.JudgementAssert;
import org.pencilmark.conformance.judge.Judgement;
import org.pencilmark.datasets.invariant.PairExpected;
import org.pencilmark.linalg.Vectors;

class PairJudgeTest {
    private static final ScalarFunction ONE = ScalarFunction.monomial(0);

    /** The least order at which dense factors are too large for a count. */
    private static final int LARGE = 1001;

    @Test
    void aCountThatCannotBeMadeWithholdsThePassUnlessTheEigenvaluesAreKnown() {
        Matrix a = Matrices.diagonal(1, 0);
        PairExpected known = new PairExpected(ComplexVector.real(1), new double[] {0.1});

        judging(KIND, pencil(a, a), first(2)).isUnverified("nearest", "no circle is clear");
        judging(KIND, pencil(a, a), known, first(2)).passes().leavesOpen("nearest", "no circle is clear");
    }

    @Test
    void aLargeSingularPencilIsNotCounted() {
        Matrix a = Matrices.sparseIdentity(LARGE).scaleRows(Vectors.of(LARGE, i -> i < LARGE - 1 ? 1 : 0));

        judging(KIND, pencil(a, a), first(LARGE)).isUnverified("nearest", "singular all about the target");
    }

    @Test
    void aLargeDensePencilIsNotCounted() {
        Matrix a = Matrix.of(LARGE, LARGE, (i, j) -> i == j ? i + 1 : i > 0 && j > 0 ? 1e-4 : 0);

        judging(KIND, pencil(a, Matrices.sparseIdentity(LARGE)), first(LARGE)).isUnverified("nearest", "too large");
    }

    @Test
    void aRepeatedColumnLeavesNoResidualToReport() {
        InvariantPair problem =
                pencil(Matrices.diagonal(1, 2), Matrices.identity(2)).withWanted(Complex.ZERO, 2);
        Solution twice = new Solution(Matrices.identity(2).selectColumns(0, 0), Matrices.identity(2));

        assertThat(judging(KIND, problem, twice)
                        .fails("minimal")
                        .actual()
                        .error()
                        .orElseThrow())
                .isNaN();
    }

    @Test
    void anEigenvalueOnAPoleLeavesNoResidualToReport() {
        Judgement judgement = besideAPole(1, 1 + 1e-9)
                .fails("pole", "is at the pole")
                .omits("minimal")
                .actual();

        assertThat(judgement.error().orElseThrow()).isNaN();
    }

    /** The terms other than the pole's weigh 100, and the residual is 100 times the relative error of the residue. */
    @Test
    void anEigenvalueBesideAPoleMustCancelTheOtherTermsToThreeDigits() {
        besideAPole(0x1p-30 * (1 + 5e-4), 1 + 0x1p-30).leavesOpen("pole", "too near a pole");
        besideAPole(0x1p-30 * (1 + 2e-3), 1 + 0x1p-30).fails("pole");
    }

    /** The only term is z, so the scale of the residual is what rounding does to an eigenvalue of the target's size. */
    @Test
    void whereEveryTermVanishesAZeroEigenvalueMayBeOffByEightRoundings() {
        InvariantPair problem =
                pencil(Matrices.zeros(1, 1), Matrices.identity(1)).withWanted(Complex.ONE, 1);
        DoubleFunction<JudgementAssert> zero =
                z -> judging(KIND, problem, new Solution(Matrices.identity(1), Matrix.columnOf(z)));

        zero.apply(7 * EPS).meets("each-eigenvalue");
        zero.apply(9 * EPS).fails("each-eigenvalue");
    }

    /** 100 (residue / (z - 1) - 1), whose eigenvalue is 1 + residue. */
    private static JudgementAssert besideAPole(double residue, double z) {
        InvariantPair problem = new InvariantPair(
                List.of(Matrix.columnOf(-100), Matrix.columnOf(100 * residue)),
                List.of(ONE, ONE.withPole(Complex.ONE)),
                Complex.of(1.5),
                1);
        return judging(KIND, problem, new Solution(Matrices.identity(1), Matrix.columnOf(z)));
    }

    private static InvariantPair pencil(Matrix a, Matrix b) {
        return new InvariantPair(List.of(a, b.negate()), ScalarFunction.monomials(1), Complex.ZERO, 1);
    }

    /** The eigenvalue 1 with the first unit vector. */
    private static Solution first(int order) {
        return new Solution(Matrix.of(order, 1, (i, j) -> i == 0 ? 1 : 0), Matrices.identity(1));
    }
}
