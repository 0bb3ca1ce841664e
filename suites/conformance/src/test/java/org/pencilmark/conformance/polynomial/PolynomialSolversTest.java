package org.pencilmark.conformance.polynomial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pencilmark.conformance.AnswerAssert.assertThatAnswer;
import static org.pencilmark.conformance.JudgementAssert.judging;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Problem;
import org.pencilmark.api.Solver;
import org.pencilmark.api.Status;
import org.pencilmark.api.pencil.PolynomialEigen;
import org.pencilmark.api.polynomial.BlockInterpolation;
import org.pencilmark.api.polynomial.PolynomialInverse;
import org.pencilmark.api.polynomial.Side;
import org.pencilmark.api.polynomial.Solvent;
import org.pencilmark.api.polynomial.SpectralFactors;
import org.pencilmark.conformance.judge.Suites;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Recipe;
import org.pencilmark.datasets.polynomial.InverseExpected;
import org.pencilmark.datasets.polynomial.PolynomialDatasets;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.polynomial.MatrixPolynomial;
import org.pencilmark.reference.polynomial.EvaluationInterpolation;
import org.pencilmark.reference.polynomial.LatentPairs;
import org.pencilmark.reference.polynomial.Leverrier;
import org.pencilmark.reference.polynomial.PowerIteration;
import org.pencilmark.reports.Verdict;

class PolynomialSolversTest {
    private static <P extends Problem, S> Verdict verdict(Solver<P, S> solver, Case<P> given) {
        return Suites.of(solver.kind())
                .judge(given, solver.solve(given.problem()), false)
                .verdict();
    }

    private static Case<PolynomialInverse> gaussian(int n, int degree) {
        Draw draw = new Draw(Recipe.of(n, 1));
        return Case.of(
                PolynomialInverse.KIND,
                new PolynomialInverse(
                        MatrixPolynomial.of(degree, k -> draw.gaussian(n, n)).coefficients()));
    }

    @ParameterizedTest
    @EnumSource(Leverrier.Form.class)
    void leverrierIsRightOnSmallProblemsAndCaughtOnLargeOnes(Leverrier.Form form) {
        assertThat(verdict(new Leverrier(form), PolynomialDatasets.INVERSE.curated("leverrier-1")))
                .isEqualTo(Verdict.PASS);
        assertThat(verdict(new Leverrier(form), gaussian(12, 4))).isEqualTo(Verdict.WRONG);
        assertThat(verdict(new EvaluationInterpolation(), gaussian(12, 4))).isEqualTo(Verdict.PASS);
    }

    /** The judge and the default share the adjugate of a matrix, so the exact answers are their independent evidence. */
    /** The roots 8 and -6 share one vector, so no solvent holds both. */
    @Test
    void aHugeSolventOfANearbyPolynomialProvesNothing() {
        Solvent problem = new Solvent(
                List.of(
                        Matrix.ofRows(new double[] {2, 0}, new double[] {-142, 48}),
                        Matrix.ofRows(new double[] {1, 0}, new double[] {-5, 2}),
                        Matrix.ofRows(new double[] {-1, 0}, new double[] {2, -1})),
                Side.RIGHT,
                Solvent.Select.DOMINANT);
        Matrix x = Matrix.ofRows(new double[] {-5.999999999345737, 0}, new double[] {-2.14e18, 8});

        judging(Solvent.KIND, problem, new Solvent.Solution(List.of(x))).isUnverified("backward-error", "dwarfs");
        assertThat(new PowerIteration(PowerIteration.Method.BLOCK_POWER)
                        .solve(problem)
                        .status())
                .isEqualTo(Status.GAVE_UP);
    }

    @Test
    void theDefaultInverseIsTheExactOne() {
        assertThat(PolynomialDatasets.INVERSE.curated()).allSatisfy(given -> {
            InverseExpected exact = given.expected(InverseExpected.class).orElseThrow();
            Matrix adjugate = Matrices.sideBySide(exact.adjugate());
            PolynomialInverse.Solution ours =
                    new EvaluationInterpolation().solve(given.problem()).orElseThrow();
            assertThat(Matrices.sideBySide(ours.adjugate()).minus(adjugate).maxAbs())
                    .isLessThan(1e-11 * adjugate.maxAbs());
            assertThatAnswer(
                            PolynomialInverse.KIND,
                            Answer.solved(new PolynomialInverse.Solution(exact.determinant(), exact.adjugate())))
                    .solves(given);
        });
    }

    @Test
    void theConstantTermOfACharacteristicPolynomialCounts() {
        Case<PolynomialInverse> given = PolynomialDatasets.INVERSE.curated("resolvent");
        InverseExpected exact = given.expected(InverseExpected.class).orElseThrow();
        ComplexVector off = ComplexVector.of(6, k -> exact.determinant().get(k).plus(Complex.of(k == 0 ? 1e-4 : 0)));
        assertThatAnswer(PolynomialInverse.KIND, Answer.solved(new PolynomialInverse.Solution(off, exact.adjugate())))
                .failsCheck(given.problem(), "polynomial-inverse.determinant");
    }

    @Test
    void theBooksEigensolversAreRightOnItsCubicButScalingDefeatsTheCompanion() {
        Case<PolynomialEigen> easy = Case.of(
                PolynomialEigen.KIND,
                new PolynomialEigen(PolynomialDatasets.SOLVENT
                        .curated("cubic-complete")
                        .problem()
                        .coefficients()));
        Case<PolynomialEigen> spread = Case.of(
                PolynomialEigen.KIND,
                new PolynomialEigen(MatrixPolynomial.of(
                                3, k -> easy.problem().coefficients().get(k).scalb(-30 * k))
                        .coefficients()));
        assertThat(verdict(LatentPairs.secondCompanion(), easy)).isEqualTo(Verdict.PASS);
        assertThat(verdict(LatentPairs.viaSolvents(), easy)).isEqualTo(Verdict.PASS);
        assertThat(verdict(LatentPairs.secondCompanion(), spread)).isEqualTo(Verdict.WRONG);
    }

    @Test
    void aHugeMatrixWithASmallRelativeResidualIsRejected() {
        Case<Solvent> none =
                PolynomialDatasets.SOLVENT.curated("five-solvents-dominant").withoutExpected();
        MatrixPolynomial p = new MatrixPolynomial(none.problem().coefficients());
        Matrix x = p.coefficient(1).negate();
        for (int step = 0; step < 200 && x.maxAbs() < 1e7; step++) {
            x = Lu.of(x).solveFromRight(p.coefficient(0)).plus(p.coefficient(1)).negate();
        }
        assertThat(Norms.frobenius(p.at(x)) / Math.pow(Norms.frobenius(x), 2)).isLessThan(1e-6);
        assertThatAnswer(Solvent.KIND, Answer.solved(new Solvent.Solution(List.of(x))))
                .failsCheck(none.problem().withTolerance(1e-3), "solvent.backward-error");
    }

    @Test
    void aMatrixWhoseSquareIsAllRoundingErrorIsRejected() {
        Matrix x = Matrix.ofRows(new double[][] {
            {-2.0785844433965045E15, 2.078584443396509E15}, {-2.078584443396507E15, 2.0785844433965115E15}
        });
        assertThatAnswer(Solvent.KIND, Answer.solved(new Solvent.Solution(List.of(x))))
                .failsCheck(
                        PolynomialDatasets.SOLVENT
                                .curated("five-solvents-dominant")
                                .problem(),
                        "solvent.backward-error");
    }

    @Test
    void aWrongTinyFactorIsNotHiddenByAHugeOne() {
        SpectralFactors problem = new SpectralFactors(
                MatrixPolynomial.ofFactors(Matrices.identity(1), List.of(Matrix.columnOf(1e12), Matrix.columnOf(1e-12)))
                        .coefficients(),
                SpectralFactors.Order.ANY);
        assertThatAnswer(
                        SpectralFactors.KIND,
                        Answer.solved(new SpectralFactors.Solution(
                                List.of(Matrix.columnOf(1e12), Matrix.columnOf(1.001e-12)))))
                .failsCheck(problem, "spectral-factors.product");
    }

    @Test
    void invalidProblemsNameTheirFault() {
        List<Matrix> singular = List.of(Matrices.identity(2), Matrices.diagonal(1, 0));
        assertThatThrownBy(() -> new Solvent(singular, Side.RIGHT, Solvent.Select.DOMINANT))
                .hasMessageContaining("must be regular");
        assertThatThrownBy(() -> new Solvent(singular, Side.RIGHT, Solvent.Select.GIVEN))
                .hasMessageContaining("given must be there");
        assertThatThrownBy(() -> new PolynomialInverse(List.of(Matrices.diagonal(2, 0), Matrices.diagonal(1, 0))))
                .hasMessageContaining("vanishes identically");
        assertThatThrownBy(() -> new BlockInterpolation(singular, singular.subList(0, 1), Side.LEFT))
                .hasMessageContaining("values must hold 2");
    }
}
