package org.pencilmark.conformance.cone;

import static org.pencilmark.conformance.cone.ConeChecks.COMPLEMENTARITY;
import static org.pencilmark.conformance.cone.ConeChecks.CONE;
import static org.pencilmark.conformance.cone.ConeChecks.DUAL_CONE;
import static org.pencilmark.conformance.cone.ConeChecks.MEMBERSHIP;
import static org.pencilmark.conformance.cone.ConeChecks.NONZERO;
import static org.pencilmark.conformance.cone.ConeChecks.ROWS;

import java.util.List;
import org.pencilmark.api.cone.TensorConeEigen;
import org.pencilmark.api.cone.TensorOperator;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.conformance.judge.Judge;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.cone.TensorExpected;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.cone.RowNorms;

/** The judge of {@code tensor-cone-eigen}. It costs one pass over the distinct entries. */
final class TensorJudge implements Judge<TensorConeEigen, TensorConeEigen.Solution> {
    @Override
    public List<Check> checks() {
        return List.of(NONZERO, CONE, DUAL_CONE, COMPLEMENTARITY, ROWS, MEMBERSHIP);
    }

    @Override
    public void judge(Case<TensorConeEigen> given, TensorConeEigen.Solution solution, Findings findings) {
        TensorConeEigen problem = given.problem();
        if (!findings.isFinite("lambda", Double.isFinite(solution.lambda()))
                || !findings.wellFormed("x", solution.x(), problem.dim())
                || !ConeChecks.isNonzero("x", solution.x(), findings)) {
            return;
        }
        TensorOperator a = problem.a().operator(problem.order(), problem.dim());
        TensorOperator b = problem.b().operator(problem.order(), problem.dim());
        double lambda = Math.scalb(solution.lambda(), b.exponent() - a.exponent());
        double[] x = Vectors.withUnitMaximum(solution.x());
        double[] w = Vectors.minus(Vectors.times(b.times(x), lambda), a.times(x));
        ScaledPair pair = ScaledPair.of("x", lambda, x, w, new RowNorms(List.of(a.rowSums(x), b.rowSums(x))));
        pair.check(problem.tolerance(), () -> true, findings);
        findings.error(pair.residual());
        given.expected(TensorExpected.class)
                .ifPresent(known -> ConeChecks.membership(solution.lambda(), known, findings));
    }
}
