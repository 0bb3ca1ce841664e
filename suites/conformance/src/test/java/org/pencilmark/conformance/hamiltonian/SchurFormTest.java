package org.pencilmark.conformance.hamiltonian;

import static org.pencilmark.conformance.JudgementAssert.judging;

import org.junit.jupiter.api.Test;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.hamiltonian.HamiltonianEigen;
import org.pencilmark.api.hamiltonian.HamiltonianEigen.Job;
import org.pencilmark.api.hamiltonian.HamiltonianEigen.Solution;
import org.pencilmark.conformance.JudgementAssert;
import org.pencilmark.linalg.Eigen;

/** Hamiltonian matrices that are offered as their own Schur forms, so that only the form is in question. */
class SchurFormTest {
    private static final Matrix ZERO = Matrix.columnOf(0);
    private static final Matrix ONE = Matrix.columnOf(1);

    @Test
    void whatTheJobAsksForMustBeThere() {
        Solution values = new Solution(ComplexVector.real(-1, 1));
        judging(HamiltonianEigen.KIND, new HamiltonianEigen(ONE, ZERO, ZERO, Job.SUBSPACE), values)
                .fails("shape", "X is missing");
        judging(HamiltonianEigen.KIND, new HamiltonianEigen(ONE, ZERO, ZERO, Job.SCHUR), values)
                .fails("shape", "U or S is missing");
    }

    @Test
    void theLowerBlockMustBeZero() {
        judged(ONE.negate(), ONE).fails("form", "S[1][0] is 1.0, not 0").omits("stable");
    }

    @Test
    void aBlockMustHoldAConjugatePair() {
        // The values are -2 +- i, and then -2 +- sqrt(1/2).
        withLeadingBlock(new double[][] {{-1, -4}, {0.5, -3}}).passes().meets("stable");
        withLeadingBlock(new double[][] {{-1, -4}, {0.125, -3}})
                .fails("form", "the 2 x 2 block at 0 has real eigenvalues")
                .omits("stable");
    }

    @Test
    void realValuesWithinAMillionthOfTheNormNeedNotBeSplit() {
        // The norm is sqrt(6), and the gaps are 2e-6 and 4e-6.
        withLeadingBlock(new double[][] {{-1, 1}, {1e-12, -1}}).meets("form");
        withLeadingBlock(new double[][] {{-1, 1}, {4e-12, -1}}).fails("form", "has real eigenvalues");
    }

    @Test
    void blocksMayNotOverlap() {
        withLeadingBlock(new double[][] {{-1, 1, 0}, {-1, -1, 1}, {0, -1, -1}})
                .fails("form", "two subdiagonal entries are neighbours")
                .omits("stable");
    }

    private static JudgementAssert withLeadingBlock(double[][] t) {
        return judged(Matrix.ofRows(t), Matrices.zeros(t.length, t.length));
    }

    private static JudgementAssert judged(Matrix a, Matrix q) {
        HamiltonianEigen problem = new HamiltonianEigen(a, Matrices.zeros(a.rows(), a.rows()), q, Job.SCHUR);
        Matrix h = problem.blocks().matrix();
        return judging(HamiltonianEigen.KIND, problem, new Solution(Eigen.valuesOf(h), Matrices.identity(h.rows()), h));
    }
}
