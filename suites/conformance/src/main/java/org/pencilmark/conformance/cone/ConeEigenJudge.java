package org.pencilmark.conformance.cone;

import static org.pencilmark.conformance.cone.ConeChecks.COMPLEMENTARITY;
import static org.pencilmark.conformance.cone.ConeChecks.CONE;
import static org.pencilmark.conformance.cone.ConeChecks.DUAL_CONE;
import static org.pencilmark.conformance.cone.ConeChecks.MEMBERSHIP;
import static org.pencilmark.conformance.cone.ConeChecks.NONZERO;
import static org.pencilmark.conformance.cone.ConeChecks.ROWS;
import static org.pencilmark.conformance.cone.ConeChecks.SIZE;

import java.util.List;
import java.util.Optional;
import org.pencilmark.api.Certificate;
import org.pencilmark.api.cone.ConeEigen;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.conformance.judge.Judge;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.cone.ConeExpected;
import org.pencilmark.datasets.io.Display;
import org.pencilmark.linalg.Vectors;

/** The judge of {@code cone-eigen}. It computes w itself, and keeps sparse data sparse. */
final class ConeEigenJudge implements Judge<ConeEigen, ConeEigen.Solution> {
    static final Check SLACK = Check.of("slack", "a w that is given must be M(lambda) x");

    @Override
    public List<Check> checks() {
        return List.of(NONZERO, CONE, DUAL_CONE, COMPLEMENTARITY, ROWS, SIZE, SLACK, MEMBERSHIP);
    }

    @Override
    public void judge(Case<ConeEigen> given, ConeEigen.Solution solution, Findings findings) {
        ConeEigen problem = given.problem();
        double[] x = solution.x();
        double[] w = solution.w();
        if (!findings.isFinite("lambda", Double.isFinite(solution.lambda()))
                || !findings.wellFormed("x", x, problem.size())
                || (w != null && !findings.wellFormed("w", w, problem.size()))
                || !ConeChecks.isNonzero("x", x, findings)) {
            return;
        }
        JudgedPencil pencil = new JudgedPencil(problem);
        ScaledPair pair = pencil.pair("x", solution.lambda(), x);
        pair.check(problem.tolerance(), pencil::isBounded, findings);
        findings.error(pair.residual());
        if (w != null) {
            int length = Math.getExponent(Vectors.maxAbs(x));
            double mantissa = Math.scalb(Vectors.maxAbs(x), -length);
            double[] scaled =
                    Vectors.map(w, entry -> Math.scalb(entry, pencil.units().exponent() - length) / mantissa);
            findings.atMost(
                    SLACK,
                    Vectors.maxAbs(Vectors.minus(scaled, pair.w()))
                            / pair.norms().at(pair.lambda()),
                    pair.limit(problem.tolerance()));
        }
        given.expected(ConeExpected.class)
                .ifPresent(known -> ConeChecks.membership(solution.lambda(), known, findings));
    }

    @Override
    public void judgeNoSolution(Case<ConeEigen> given, Optional<Certificate> certificate, Findings findings) {
        JudgedPencil pencil = new JudgedPencil(given.problem());
        if (!findings.holds(
                        Check.STATUS,
                        !pencil.isSurelySolvable(),
                        () -> "a linear Pareto problem with a positive definite B always has a solution")
                || given.status().isPresent()) {
            return;
        }
        Survey.of(pencil, given.problem().tolerance())
                .flatMap(survey -> survey.certain().stream().findFirst())
                .ifPresentOrElse(
                        value -> findings.holds(
                                Check.STATUS,
                                false,
                                () -> Display.number(pencil.units().toGiven(value.lambda())) + " is an eigenvalue"),
                        () -> Judge.takeOnExpectation(given, findings));
    }
}
