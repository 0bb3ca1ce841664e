package org.pencilmark.conformance.cone;

import static org.pencilmark.conformance.cone.ConeChecks.COMPLEMENTARITY;
import static org.pencilmark.conformance.cone.ConeChecks.CONE;
import static org.pencilmark.conformance.cone.ConeChecks.DUAL_CONE;
import static org.pencilmark.conformance.cone.ConeChecks.NONZERO;
import static org.pencilmark.conformance.cone.ConeChecks.ROWS;

import java.util.List;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.cone.ParetoBiEigen;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.conformance.judge.Judge;
import org.pencilmark.datasets.Case;
import org.pencilmark.linalg.Compensated;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.cone.RowNorms;

/** The judge of {@code pareto-bi-eigen}. It scales x and y to length 1, and checks each against its own block row. */
final class BiJudge implements Judge<ParetoBiEigen, ParetoBiEigen.Solution> {
    @Override
    public List<Check> checks() {
        return List.of(NONZERO, CONE, DUAL_CONE, COMPLEMENTARITY, ROWS);
    }

    @Override
    public void judge(Case<ParetoBiEigen> given, ParetoBiEigen.Solution solution, Findings findings) {
        ParetoBiEigen problem = given.problem();
        if (!findings.isFinite("lambda", Double.isFinite(solution.lambda()))
                || !findings.isFinite("mu", Double.isFinite(solution.mu()))
                || !findings.wellFormed("x", solution.x(), problem.a().rows())
                || !findings.wellFormed("y", solution.y(), problem.d().rows())
                || !ConeChecks.isNonzero("x", solution.x(), findings)
                || !ConeChecks.isNonzero("y", solution.y(), findings)) {
            return;
        }
        double[] x = Vectors.withUnitLength(solution.x());
        double[] y = Vectors.withUnitLength(solution.y());
        double[] z = Vectors.concat(x, y);
        List<ScaledPair> pairs = List.of(
                pair("x", solution.lambda(), x, Matrices.sideBySide(problem.a(), problem.b()), z),
                pair("y", solution.mu(), y, Matrices.sideBySide(problem.c(), problem.d()), z));
        pairs.forEach(pair -> pair.check(problem.tolerance(), () -> true, findings));
        findings.error(Vectors.max(2, k -> pairs.get(k).residual()));
    }

    private static ScaledPair pair(String name, double value, double[] block, Matrix givenRows, double[] z) {
        int exponent = Math.getExponent(Math.max(givenRows.maxAbs(), Math.abs(value)));
        Matrix rows = givenRows.scalb(-exponent);
        double lambda = Math.scalb(value, -exponent);
        double[] w = Compensated.affine(rows.negate(), z, Vectors.times(block, lambda));
        List<double[]> sums = List.of(rows.abs().times(Vectors.filled(z.length, 1)), Vectors.filled(block.length, 1));
        return ScaledPair.of(name, lambda, block, w, new RowNorms(sums));
    }
}
