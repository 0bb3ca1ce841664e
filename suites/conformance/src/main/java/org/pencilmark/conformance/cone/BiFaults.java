package org.pencilmark.conformance.cone;

import static org.pencilmark.conformance.cone.ConeChecks.COMPLEMENTARITY;
import static org.pencilmark.conformance.cone.ConeChecks.CONE;
import static org.pencilmark.conformance.cone.ConeChecks.DUAL_CONE;
import static org.pencilmark.conformance.cone.ConeChecks.NONZERO;
import static org.pencilmark.conformance.cone.ConeChecks.ROWS;

import java.util.List;
import org.pencilmark.api.Answer;
import org.pencilmark.api.cone.ParetoBiEigen;
import org.pencilmark.api.cone.ParetoBiEigen.Solution;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Fault;
import org.pencilmark.linalg.Vectors;

/** Mistakes of bivariate solvers that the judge must catch. */
final class BiFaults {
    static final List<Fault<ParetoBiEigen, Solution>> ALL = List.of(
            Fault.damaging(
                    "lambda and mu swapped", DUAL_CONE, (p, s) -> new Solution(s.mu(), s.lambda(), s.x(), s.y())),
            Fault.damaging(
                    "y = 0", NONZERO, (p, s) -> new Solution(s.lambda(), s.mu(), s.x(), new double[s.y().length])),
            Fault.damaging("-y", CONE, (p, s) -> new Solution(s.lambda(), s.mu(), s.x(), Vectors.times(s.y(), -1))),
            Fault.damaging(
                    "a shift not taken off",
                    COMPLEMENTARITY,
                    (p, s) -> new Solution(s.lambda() + 2, s.mu() + 2, s.x(), s.y())),
            Fault.misreading(
                    "y normalized to another length than x",
                    DUAL_CONE,
                    p -> new ParetoBiEigen(p.a(), p.b().times(2), p.c().times(0.5), p.d(), p.tolerance())),
            Fault.misreading(
                    "transposed", DUAL_CONE, p -> ParetoBiEigen.split(p.whole().transpose(), p.a().rows())),
            Fault.damaging(
                    "an error that only the norm of A hides",
                    ROWS,
                    (p, s) -> new Solution(s.lambda() + 1e-9 * p.a().maxAbs(), s.mu(), s.x(), s.y())),
            Fault.damaging(
                    "x and y in one vector",
                    Check.SHAPE,
                    (p, s) -> new Solution(s.lambda(), s.mu(), Vectors.concat(s.x(), s.y()), s.y())),
            Fault.answering("a failure reported as no-solution", Check.STATUS, p -> Answer.noSolution()));

    private BiFaults() {}
}
