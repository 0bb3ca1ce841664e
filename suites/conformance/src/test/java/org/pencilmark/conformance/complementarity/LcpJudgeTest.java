package org.pencilmark.conformance.complementarity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pencilmark.linalg.Blas.product;

import org.junit.jupiter.api.Test;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.complementarity.Lcp;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Gallery;
import org.pencilmark.linalg.LinearSolver;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.reports.Verdict;

/** Right answers that a simpler judge rejects, and wrong ones that it accepts. */
class LcpJudgeTest {

    @Test
    void acceptsAnExactSolutionThatDwarfsTheNegativeQ() {
        assertThat(verdict(new Lcp(square(0, -1, 1, 0), new double[] {1e6, -1e-6}), solved(1e-6, 1e6)))
                .isEqualTo(Verdict.PASS);
    }

    @Test
    void acceptsTheLargeSolutionOfABeam() {
        Lcp beam = beam(400);
        assertThat(verdict(beam, solved(deflection(beam)))).isEqualTo(Verdict.PASS);
    }

    @Test
    void rejectsAnErrorThatAHugeEntryOfItsRowHides() {
        Lcp problem = new Lcp(square(1, 0, 1e11, 0, 1, 0, 0, 0, 1), new double[] {-1, -1, 1});
        assertThat(verdict(problem, solved(0, 1, 0))).isEqualTo(Verdict.WRONG);
        assertThat(verdict(problem, solved(1, 1, 0))).isEqualTo(Verdict.PASS);
    }

    @Test
    void rejectsACertificateForANearlyInfeasibleProblem() {
        Answer<Lcp.Solution> claim = Answer.noSolution(new Lcp.Farkas(new double[] {1, 1}));
        double[] q = {-1, -1};
        assertThat(verdict(new Lcp(square(1, -1, -1, 1 + 1e-10), q), claim)).isEqualTo(Verdict.WRONG);
        assertThat(verdict(new Lcp(square(1, -1, -1, 1), q), claim)).isEqualTo(Verdict.PASS);
    }

    @Test
    void rejectsTheSolutionOfABeamAsACertificate() {
        Lcp beam = beam(200);
        assertThat(verdict(beam, Answer.noSolution(new Lcp.Farkas(deflection(beam)))))
                .isEqualTo(Verdict.WRONG);
    }

    private static Lcp beam(int n) {
        Matrix string = Gallery.tridiagonal(n, -1, 2, -1);
        return new Lcp(product(string, string), Vectors.filled(n, -1));
    }

    private static double[] deflection(Lcp beam) {
        return LinearSolver.of(beam.m()).solve(Vectors.times(beam.q(), -1));
    }

    private static Matrix square(double... byRows) {
        int n = (int) Math.sqrt(byRows.length);
        return Matrix.ofColumnMajor(n, n, byRows).transpose();
    }

    private static Answer<Lcp.Solution> solved(double... x) {
        return Answer.solved(new Lcp.Solution(x));
    }

    private static Verdict verdict(Lcp problem, Answer<Lcp.Solution> answer) {
        return ComplementaritySuites.LCP
                .judge(Case.of(Lcp.KIND, problem), answer, false)
                .verdict();
    }
}
