package org.pencilmark.conformance.complementarity;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pencilmark.api.Certificate;
import org.pencilmark.api.complementarity.Ncp;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.conformance.judge.Judge;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.complementarity.NcpExpected;
import org.pencilmark.datasets.io.Display;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Vectors;

/**
 * The judge of {@code ncp}. S_i is the largest modulus in row i of [q, M, B], and x is measured against sigma, the
 * largest -F_i(0) / S_i but at most 1. No measure depends on the start.
 */
final class NcpJudge implements Judge<Ncp, Ncp.Solution> {
    static final Check DOMAIN = Check.of("domain", "F must be finite at max(x, 0)");
    static final Check RESIDUAL =
            Check.of("residual", "x and F(x) must be nonnegative and complementary, to the tolerance");
    static final Check SIZE = Check.of("size", "x must not be so large that rounding errors hide the sign of F");

    /** The share of a row's size that rounding errors may take up. */
    private static final double VISIBLE = 0.01;

    @Override
    public List<Check> checks() {
        return List.of(DOMAIN, RESIDUAL, SIZE, ForwardError.FORWARD);
    }

    @Override
    public void judge(Case<Ncp> given, Ncp.Solution solution, Findings findings) {
        Ncp problem = given.problem();
        double[] x = solution.x();
        if (!findings.wellFormed("x", x, problem.size())) {
            return;
        }
        NcpPoint point = NcpPoint.of(problem, Vectors.positivePart(x));
        if (!findings.holds(DOMAIN, Vectors.isFinite(point.f()), () -> "F has an entry that is NaN or infinite")) {
            return;
        }
        double[] rows = rowSizes(problem);
        complementarity(problem, x, point, rows, findings);
        given.expected(NcpExpected.class).ifPresent(known -> forward(problem, x, known, rows, findings));
    }

    @Override
    public void judgeNoSolution(Case<Ncp> given, Optional<Certificate> certificate, Findings findings) {
        double[] origin = given.problem().value(new double[given.problem().size()]);
        boolean zeroSolves = Vectors.isFinite(origin) && Arrays.stream(origin).allMatch(entry -> entry >= 0);
        if (findings.holds(Check.STATUS, !zeroSolves, () -> "x = 0 is a solution")) {
            Judge.takeOnExpectation(given, findings);
        }
    }

    private static void complementarity(Ncp problem, double[] x, NcpPoint point, double[] rows, Findings findings) {
        double sigma = sigma(problem, rows);
        double reach = Math.max(sigma, Vectors.maxAbs(Vectors.positivePart(x)));
        double error = 0;
        for (int i = 0; i < x.length; i++) {
            // Where the terms of a row have decayed, its largest coefficient would hide what is left of it.
            double local = Math.abs(problem.q()[i]) + point.terms()[i] + point.steepest()[i] * reach;
            double unit = Math.min(sigma * rows[i], local);
            double f = inUnits(ScaledLcp.shrink(point.f()[i], point.allowance()[i]), unit);
            int row = i;
            findings.atMost(
                    RESIDUAL,
                    Math.abs(Math.min(x[i] / sigma, f)),
                    problem.tolerance(),
                    () -> "x[" + row + "] = " + Display.number(x[row]) + " and F[" + row + "] = "
                            + Display.number(point.f()[row]));
            if (f <= x[i] / sigma) {
                size(point, i, rows[i], findings);
            }
            error = Math.max(error, Math.abs(Math.min(x[i] / sigma, inUnits(point.f()[i], unit))));
        }
        findings.error(error);
    }

    private static double inUnits(double value, double unit) {
        return value == 0 ? 0 : value / unit;
    }

    private static void size(NcpPoint point, int i, double rowSize, Findings findings) {
        double allowance = point.allowance()[i];
        if (findings.atMost(SIZE, allowance / Math.max(rowSize, point.steepest()[i]), VISIBLE)
                && allowance > VISIBLE * (rowSize + point.terms()[i])) {
            findings.unverified(SIZE, "F[" + i + "] is so steep here that a root cannot be told from a pole");
        }
    }

    private static double[] rowSizes(Ncp problem) {
        double[] linear = Norms.rowMaxima(problem.linearPart());
        double[] weights = Norms.rowMaxima(problem.weights());
        double[] largest =
                Vectors.of(linear.length, i -> Math.max(Math.abs(problem.q()[i]), Math.max(linear[i], weights[i])));
        return Vectors.map(largest, size -> size > 0 ? size : 1);
    }

    private static double sigma(Ncp problem, double[] rows) {
        NcpPoint origin = NcpPoint.of(problem, new double[rows.length]);
        return IntStream.range(0, rows.length)
                .filter(i -> Double.isFinite(origin.f()[i]) && -origin.f()[i] > origin.allowance()[i])
                .mapToDouble(i -> Math.min(1, -origin.f()[i] / rows[i]))
                .filter(scale -> scale > 0)
                .max()
                .orElse(1);
    }

    private static void forward(Ncp problem, double[] x, NcpExpected known, double[] rows, Findings findings) {
        ForwardError.check(
                x, known.all().stream().map(z -> linearized(problem, z, rows)).toList(), findings);
        double[] u = known.u();
        if (u != null) {
            findings.atMost(
                    ForwardError.FORWARD,
                    Vectors.maxAbs(Vectors.minus(problem.arguments(x), u)) / Math.max(1, Vectors.maxAbs(u)),
                    Math.sqrt(problem.tolerance()),
                    () -> "C x + shift is not the known u");
        }
    }

    private static ForwardError.Known linearized(Ncp problem, double[] z, double[] rows) {
        NcpPoint point = NcpPoint.of(problem, z);
        return new ForwardError.Known(
                z,
                Vectors.dividedBy(point.f(), rows),
                () -> point.jacobian().scaleRows(Vectors.map(rows, size -> 1 / size)),
                problem.tolerance() + Vectors.maxAbs(Vectors.dividedBy(point.allowance(), rows)));
    }
}
