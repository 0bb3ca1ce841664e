package org.pencilmark.conformance.pencil;

import java.util.Arrays;
import java.util.List;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.pencil.PencilDiagonalization;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.conformance.judge.Judge;
import org.pencilmark.datasets.Case;
import org.pencilmark.linalg.Compensated;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Svd;

/**
 * The judge of {@code pencil-diagonalization}. It never compares eigenvalues: at a tolerance of 1e-4, a right answer for a
 * nilpotent block of size 50 has moduli near 0.76.
 */
final class DiagonalizationJudge implements Judge<PencilDiagonalization, PencilDiagonalization.Solution> {
    static final Check INVERTIBLE =
            Check.of("invertible", "T, with unit columns, must have a condition that doubles can resolve");
    static final Check ERROR = Check.of(
            "diagonalization-error",
            "S D T^-1 and S T^-1 must be within the tolerance of A and B, relative to the larger norm");

    private static final double INVERSE_LIMIT = 1e14;

    @Override
    public List<Check> checks() {
        return List.of(INVERTIBLE, ERROR);
    }

    @Override
    public void judge(Case<PencilDiagonalization> given, PencilDiagonalization.Solution solution, Findings findings) {
        PencilDiagonalization problem = given.problem();
        int n = problem.size();
        if (!findings.wellFormed("S", solution.s(), n, n)
                || !findings.wellFormed("T", solution.t(), n, n)
                || !findings.wellFormed("eigenvalues", solution.eigenvalues(), n)
                || !findings.atMost(INVERTIBLE, 1 / Svd.smallest(Norms.withUnitColumns(solution.t())), INVERSE_LIMIT)) {
            return;
        }
        // T is often conditioned like 1 / tolerance, so all scaling is exact and the residuals are compensated.
        int ofData = Math.getExponent(Math.max(problem.a().maxAbs(), problem.b().maxAbs()));
        int[] ofColumns = Arrays.stream(Norms.columnMaxima(solution.t()))
                .mapToInt(Math::getExponent)
                .toArray();
        Matrix a = problem.a().scalb(-ofData);
        Matrix b = problem.b().scalb(-ofData);
        Matrix t = Matrix.ofComplex(n, n, (i, j) -> solution.t().at(i, j).scalb(-ofColumns[j]));
        Matrix s = Matrix.ofComplex(n, n, (i, j) -> solution.s().at(i, j).scalb(-ofColumns[j] - ofData));
        Lu lu = Lu.of(t);
        double distance = Math.max(
                distance(lu, Compensated.difference(a, t, s, Matrices.diagonal(solution.eigenvalues()))),
                distance(lu, Compensated.difference(b, t, s, Matrices.sparseIdentity(n))));
        double error = distance == 0 ? 0 : distance / Math.max(Norms.two(a), Norms.two(b));
        findings.atMost(ERROR, error, problem.tolerance());
        findings.error(error);
    }

    private static double distance(Lu t, Matrix residual) {
        return residual.isFinite() ? Norms.two(t.solveFromRight(residual)) : Double.POSITIVE_INFINITY;
    }
}
