package org.pencilmark.conformance.complementarity;

import static org.pencilmark.conformance.complementarity.NcpJudge.DOMAIN;
import static org.pencilmark.conformance.complementarity.NcpJudge.RESIDUAL;
import static org.pencilmark.conformance.complementarity.NcpJudge.SIZE;

import java.util.List;
import org.pencilmark.api.Answer;
import org.pencilmark.api.complementarity.Ncp;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Fault;
import org.pencilmark.linalg.Vectors;

/** Mistakes of NCP solvers that the judge must catch. */
final class NcpFaults {
    static final List<Fault<Ncp, Ncp.Solution>> ALL = List.of(
            Fault.answering("zero", RESIDUAL, p -> solved(new double[p.size()])),
            Fault.answering("the start, at a local minimum of the merit function", RESIDUAL, p -> solved(p.start())),
            Fault.answering("last iterate at a limit", RESIDUAL, NcpFaults::tenProjections),
            Fault.answering("a NaN residual taken for a small one", DOMAIN, p -> solved(new double[p.size()])),
            Fault.answering("a diverged iterate", SIZE, p -> solved(Vectors.filled(p.size(), 1e16))),
            Fault.answering("a stall reported as no-solution", Check.STATUS, p -> Answer.noSolution()),
            Fault.misreading(
                    "feasible but not complementary",
                    RESIDUAL,
                    p -> p.withConstant(Vectors.map(p.q(), entry -> entry - 1))),
            Fault.misreading(
                    "M transposed",
                    RESIDUAL,
                    p -> p.withLinearPart(p.linearPart().transpose())),
            Fault.misreading("q negated", RESIDUAL, p -> p.withConstant(Vectors.times(p.q(), -1))),
            Fault.misreading(
                    "terms left out", ForwardError.FORWARD, p -> new Ncp(p.q()).withLinearPart(p.linearPart())),
            Fault.misreading("tolerance relative to a bad start", RESIDUAL, p -> p.withTolerance(1e-3)),
            Fault.damaging("F returned as x", RESIDUAL, (p, s) -> new Ncp.Solution(p.value(s.x()))),
            Fault.damaging(
                    "single precision",
                    RESIDUAL,
                    (p, s) -> new Ncp.Solution(Vectors.map(s.x(), entry -> (float) entry))),
            Fault.damaging("NaN", Check.FINITE, (p, s) -> new Ncp.Solution(Vectors.filled(p.size(), Double.NaN))),
            Fault.damaging("u returned as x", Check.SHAPE, (p, s) -> new Ncp.Solution(p.arguments(s.x()))),
            Fault.answering("absolute tolerance", RESIDUAL, NcpFaults::startIfFIsSmall));

    private NcpFaults() {}

    private static Answer<Ncp.Solution> solved(double[] x) {
        return Answer.solved(new Ncp.Solution(x));
    }

    private static Answer<Ncp.Solution> tenProjections(Ncp p) {
        double[] x = p.start();
        for (int step = 0; step < 10; step++) {
            x = Vectors.positivePart(Vectors.plus(x, -0.01, p.value(x)));
        }
        return solved(x);
    }

    private static Answer<Ncp.Solution> startIfFIsSmall(Ncp p) {
        return Vectors.maxAbs(p.value(p.start())) <= p.tolerance()
                ? solved(p.start())
                : Answer.gaveUp("F is not small");
    }
}
