package org.pencilmark.conformance.complementarity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.complementarity.Factor;
import org.pencilmark.api.complementarity.Ncp;
import org.pencilmark.datasets.Case;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.reports.Verdict;

/** Right answers that a simpler judge rejects, and wrong ones that it accepts. */
class NcpJudgeTest {

    @Test
    void acceptsLargeTermsThatCancel() {
        Ncp problem = new Ncp(0, -1000)
                .withLinearPart(Matrices.diagonal(0, 1))
                .withTerms(
                        Matrix.ofRows(new double[] {1, -1}, new double[2]),
                        List.of(List.of(Factor.power(0, 4)), List.of(Factor.power(1, 4))));
        assertThat(verdict(problem, 1000, 1000)).isEqualTo(Verdict.PASS);
    }

    @Test
    void acceptsTheRoundedRootOfASteepFunction() {
        Ncp problem = scalar(-25, -1, Factor.of(Factor.Name.LOG, 0), 1);
        assertThat(verdict(problem, 1 - Math.exp(-25))).isEqualTo(Verdict.PASS);
        assertThat(verdict(problem, 1 - Math.exp(-24))).isEqualTo(Verdict.WRONG);
    }

    @Test
    void doesNotTakeAPoleForARoot() {
        assertThat(verdict(scalar(0, 1, Factor.power(0, -2), 1), 1 - 1e-15)).isEqualTo(Verdict.UNVERIFIED);
    }

    @Test
    void rejectsZeroBesideATinySolution() {
        Ncp problem = new Ncp(-1000).withLinearPart(Matrix.columnOf(2e11));
        assertThat(verdict(problem, 0)).isEqualTo(Verdict.WRONG);
        assertThat(verdict(problem, 5e-9)).isEqualTo(Verdict.PASS);
    }

    @Test
    void rejectsAPointWhereAHugeTermHasDecayed() {
        Ncp problem = scalar(1, -1e9, Factor.of(Factor.Name.EXP, 0), 0);
        assertThat(verdict(problem, 1000)).isEqualTo(Verdict.WRONG);
        assertThat(verdict(problem, Math.log(1e9))).isEqualTo(Verdict.PASS);
    }

    @Test
    void invalidProblemsNameTheirFault() {
        assertThatThrownBy(() -> new Ncp(1).withTerms(Matrix.columnOf(1), List.of(List.of(Factor.power(1, 2)))))
                .hasMessageContaining("terms[0] reads u[1]");
        assertThatThrownBy(() -> new Ncp(1).withTerms(Matrix.columnOf(1), List.of()))
                .hasMessageContaining("B must be 1 x 0");
        assertThatThrownBy(() -> Factor.of(Factor.Name.POW, 0)).hasMessageContaining("exponent p");
        assertThatThrownBy(() -> new Ncp(new double[0])).hasMessageContaining("q must have");
    }

    @Test
    void theJacobianAgreesWithDifferencesAlsoWhereAFactorVanishes() {
        List<List<Factor>> terms = Arrays.stream(Factor.Name.values())
                .map(name -> List.of(new Factor(0, name, 2.5), Factor.power(1, 1), Factor.power(0, 1)))
                .toList();
        Ncp problem = new Ncp(1, 2).withTerms(Matrix.of(2, terms.size(), (i, k) -> 1 + i + k), terms);
        for (double[] x : new double[][] {{0.7, 0}, {0.7, 1.3}}) {
            double[] d = {0.6, 0.8};
            double[] change =
                    Vectors.minus(problem.value(Vectors.plus(x, 1e-6, d)), problem.value(Vectors.plus(x, -1e-6, d)));
            assertThat(Vectors.maxAbs(
                            Vectors.plus(NcpPoint.of(problem, x).jacobian().times(d), -0.5e6, change)))
                    .isLessThan(1e-7);
        }
    }

    /** F = q + b f(shift - x). */
    private static Ncp scalar(double q, double b, Factor f, double shift) {
        return new Ncp(q)
                .withArguments(Matrix.columnOf(-1), new double[] {shift})
                .withTerms(Matrix.columnOf(b), List.of(List.of(f)));
    }

    private static Verdict verdict(Ncp problem, double... x) {
        return ComplementaritySuites.NCP
                .judge(Case.of(Ncp.KIND, problem), Answer.solved(new Ncp.Solution(x)), false)
                .verdict();
    }
}
