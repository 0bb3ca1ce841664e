package org.pencilmark.conformance.complementarity;

import static org.pencilmark.conformance.complementarity.ForwardError.FORWARD;
import static org.pencilmark.conformance.complementarity.LcpJudge.CERTIFICATE;
import static org.pencilmark.conformance.complementarity.LcpJudge.RESIDUAL;
import static org.pencilmark.conformance.complementarity.LcpJudge.SIZE;
import static org.pencilmark.conformance.complementarity.LcpJudge.SLACK;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.complementarity.Lcp;
import org.pencilmark.api.complementarity.Lcp.Solution;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Fault;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Vectors;

/** Mistakes of LCP solvers that the judge must catch. */
final class LcpFaults {
    static final List<Fault<Lcp, Solution>> ALL = List.of(
            Fault.answering("zero", RESIDUAL, p -> solved(new double[p.size()])),
            Fault.answering(
                    "clipped solution of M x = -q", RESIDUAL, p -> solved(Vectors.positivePart(unconstrained(p)))),
            Fault.answering("x'w = 0 with negative entries", RESIDUAL, p -> solved(unconstrained(p))),
            Fault.misreading(
                    "feasible but not complementary",
                    RESIDUAL,
                    p -> new Lcp(p.m(), Vectors.map(p.q(), entry -> entry - 1))),
            Fault.misreading("M transposed", RESIDUAL, p -> new Lcp(p.m().transpose(), p.q())),
            Fault.misreading("q negated", RESIDUAL, p -> new Lcp(p.m(), Vectors.times(p.q(), -1))),
            Fault.misreading(
                    "M symmetrised",
                    RESIDUAL,
                    p -> new Lcp(p.m().plus(p.m().transpose()).times(0.5), p.q())),
            Fault.damaging("w returned as x", RESIDUAL, (p, s) -> new Solution(p.slack(s.x()))),
            Fault.damaging("w without q", SLACK, (p, s) -> new Solution(s.x(), p.m().times(s.x()))),
            Fault.answering("regularised, and so huge", SIZE, LcpFaults::regularised),
            Fault.answering("last iterate at a limit", RESIDUAL, LcpFaults::threeSweeps),
            Fault.damaging(
                    "single precision", RESIDUAL, (p, s) -> new Solution(Vectors.map(s.x(), entry -> (float) entry))),
            Fault.damaging("NaN", Check.FINITE, (p, s) -> new Solution(Vectors.filled(p.size(), Double.NaN))),
            Fault.damaging(
                    "x and w in one vector",
                    Check.SHAPE,
                    (p, s) -> new Solution(Vectors.concat(s.x(), p.slack(s.x())))),
            Fault.answering("a ray reported as no-solution", Check.STATUS, p -> Answer.noSolution()),
            certificate("zero certificate", (p, y) -> new double[y.length]),
            certificate("negated certificate", (p, y) -> Vectors.times(y, -1)),
            certificate("certificate in the solver's own scaling", (p, y) -> Vectors.times(y, Norms.rowMaxima(p.m()))),
            new Fault<>(
                    "certificate with M y <= 0",
                    Check.STATUS,
                    (p, sound) -> sound.apply(new Lcp(p.m().transpose(), p.q()))),
            new Fault<>("absolute tolerance", RESIDUAL, (p, sound) -> zeroUnlessBelow(-1e-10, p, sound)),
            new Fault<>(
                    "tolerance relative to the norm of q",
                    RESIDUAL,
                    (p, sound) -> zeroUnlessBelow(-1e-3 * Vectors.maxAbs(p.q()), p, sound)),
            Fault.misreading("scaling not undone", FORWARD, p -> new Lcp(p.m(), Vectors.times(p.q(), 0.5))));

    private LcpFaults() {}

    private static Answer<Solution> solved(double[] x) {
        return Answer.solved(new Solution(x));
    }

    private static double[] unconstrained(Lcp p) {
        return Lu.of(p.m()).solve(Vectors.times(p.q(), -1));
    }

    private static Answer<Solution> regularised(Lcp p) {
        return solved(Vectors.positivePart(unconstrained(
                new Lcp(p.m().plus(Matrices.identity(p.size()).times(4 * EPS * p.m().maxAbs())), p.q()))));
    }

    private static Answer<Solution> threeSweeps(Lcp p) {
        double[] x = new double[p.size()];
        for (int step = 0; step < 3 * x.length; step++) {
            int i = step % x.length;
            x[i] = Math.max(0, x[i] - p.slack(x)[i] / Math.max(1, p.m().get(i, i)));
        }
        return solved(x);
    }

    private static Answer<Solution> zeroUnlessBelow(double threshold, Lcp p, Function<Lcp, Answer<Solution>> sound) {
        return Arrays.stream(p.q()).allMatch(entry -> entry >= threshold)
                ? solved(new double[p.size()])
                : sound.apply(p);
    }

    private static Fault<Lcp, Solution> certificate(String name, BiFunction<Lcp, double[], double[]> damage) {
        return new Fault<>(name, CERTIFICATE, (p, sound) -> {
            Answer<Solution> right = sound.apply(p);
            return right.certificate().orElse(null) instanceof Lcp.Farkas farkas
                    ? Answer.noSolution(new Lcp.Farkas(damage.apply(p, farkas.y())))
                    : right;
        });
    }
}
