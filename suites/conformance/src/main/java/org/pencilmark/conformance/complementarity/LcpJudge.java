package org.pencilmark.conformance.complementarity;

import static org.pencilmark.linalg.Precision.EPS;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pencilmark.api.Certificate;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Status;
import org.pencilmark.api.complementarity.Lcp;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.conformance.judge.Judge;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.complementarity.LcpExpected;
import org.pencilmark.datasets.io.Display;
import org.pencilmark.linalg.Compensated;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Vectors;

/** The judge of {@code lcp}. All measures are in the scaling of {@link ScaledLcp}, and sparse data stay sparse. */
final class LcpJudge implements Judge<Lcp, Lcp.Solution> {
    static final Check RESIDUAL =
            Check.of("residual", "x and w = M x + q must be nonnegative and complementary, to the tolerance");
    static final Check SIZE = Check.of("size", "x must not be so large that rounding errors in M x hide q");
    static final Check SLACK = Check.of("slack", "a w that is given must be M x + q");

    static final Check CERTIFICATE =
            Check.of("certificate", "no-solution must come with y >= 0 that has M'y <= 0 and q'y < 0");

    /** The share of sigma or q_i that rounding errors may take up. */
    private static final double VISIBLE = 0.01;

    @Override
    public List<Check> checks() {
        return List.of(RESIDUAL, SIZE, SLACK, ForwardError.FORWARD, CERTIFICATE);
    }

    @Override
    public void judge(Case<Lcp> given, Lcp.Solution solution, Findings findings) {
        Lcp problem = given.problem();
        int n = problem.size();
        double[] x = solution.x();
        double[] w = solution.w();
        if (!findings.wellFormed("x", x, n) || (w != null && !findings.wellFormed("w", w, n))) {
            return;
        }
        ScaledLcp scaled = new ScaledLcp(problem.m(), problem.q());
        double[] allowance = scaled.allowance(x);
        double[] caps = Vectors.map(scaled.q(), entry -> VISIBLE * Math.max(scaled.sigma(), Math.abs(entry)));
        residual(problem, x, scaled.violations(x, Vectors.of(n, i -> Math.min(allowance[i], caps[i]))), findings);
        residual(problem, x, violationsByColumns(problem, x), findings);
        findings.atMost(SIZE, Vectors.max(n, i -> allowance[i] / n / caps[i]), 1);
        findings.error(Vectors.maxAbs(scaled.violations(x, new double[n])));
        if (w != null) {
            double[] errors = Vectors.minus(scaled.scale(w), scaled.slack(x));
            double[] q = scaled.q();
            double noise = Vectors.maxAbs(allowance);
            findings.atMost(
                    SLACK,
                    Vectors.max(n, i -> Math.abs(errors[i]) - noise - 30 * EPS * Math.abs(q[i])) / scaled.sigma(),
                    problem.tolerance());
        }
        List<double[]> known =
                given.expected(LcpExpected.class).map(LcpExpected::all).orElse(List.of());
        ForwardError.check(
                x,
                known.stream()
                        .map(z -> linearized(scaled, z, problem.tolerance()))
                        .toList(),
                findings);
    }

    private static void residual(Lcp problem, double[] x, double[] violations, Findings findings) {
        double worst = Vectors.maxAbs(violations);
        findings.atMost(RESIDUAL, worst, problem.tolerance(), () -> {
            int i = IntStream.range(0, x.length)
                    .filter(k -> Double.compare(violations[k], worst) == 0)
                    .findFirst()
                    .orElseThrow();
            return "x[" + i + "] = " + Display.number(x[i]) + " and w[" + i + "] = "
                    + Display.number(problem.slack(x)[i]);
        });
    }

    /** One huge entry in a row would hide that row's errors, so the residual is taken again with the columns scaled. */
    private static double[] violationsByColumns(Lcp problem, double[] x) {
        double[] sizes = Vectors.map(Norms.columnMaxima(problem.m()), size -> size >= Double.MIN_NORMAL ? size : 1);
        ScaledLcp scaled = new ScaledLcp(problem.m().scaleColumns(Vectors.map(sizes, size -> 1 / size)), problem.q());
        double[] matching = Vectors.times(x, sizes);
        return scaled.violations(matching, scaled.allowance(matching));
    }

    private static ForwardError.Known linearized(ScaledLcp scaled, double[] z, double tolerance) {
        double slack = tolerance * scaled.sigma() + Vectors.maxAbs(scaled.allowance(z));
        return new ForwardError.Known(z, scaled.slack(z), scaled::m, slack);
    }

    @Override
    public void judgeNoSolution(Case<Lcp> given, Optional<Certificate> certificate, Findings findings) {
        if (certificate.orElse(null) instanceof Lcp.Farkas farkas) {
            if (findings.wellFormed("y", farkas.y(), given.problem().size())) {
                certificate(given, farkas.y(), findings);
            }
            return;
        }
        boolean solvable = Arrays.stream(given.problem().q()).allMatch(entry -> entry >= 0)
                || Stream.of("p-matrix", "m-matrix", "positive-definite", "strictly-copositive")
                        .anyMatch(given.tags()::contains);
        boolean noneExists =
                given.expected(LcpExpected.class).map(LcpExpected::feasible).orElse(false);
        if (findings.holds(Check.STATUS, !solvable, () -> "such a problem always has a solution") && !noneExists) {
            findings.unverified(CERTIFICATE, "there is no certificate");
        }
    }

    private static void certificate(Case<Lcp> given, double[] unscaled, Findings findings) {
        Lcp problem = given.problem();
        ScaledLcp scaled = new ScaledLcp(problem.m(), problem.q());
        double[] signed = unitMaximum(scaled.scaleDual(unitMaximum(unscaled)));
        double[] y = Vectors.positivePart(signed);
        double g = scaled.rounding();
        double gap = -Compensated.dot(scaled.q(), y) - g * Vectors.dot(Vectors.abs(scaled.q()), y);
        if (!findings.atMost(
                        CERTIFICATE,
                        Vectors.max(y.length, i -> -signed[i]),
                        problem.tolerance(),
                        () -> "y has a negative entry")
                || !findings.holds(CERTIFICATE, gap > 0, () -> "q'y is not negative")) {
            return;
        }
        Matrix m = scaled.m();
        double[] columns = Norms.columnMaxima(m);
        double[] beyondRounding =
                Compensated.affine(m.transpose(), y, Vectors.times(m.abs().transposeTimes(y), -g));
        double excess = Vectors.max(y.length, j -> columns[j] == 0 ? 0 : beyondRounding[j] / columns[j]);
        if (!findings.atMost(
                        CERTIFICATE,
                        excess * scaled.sigma() / gap,
                        problem.tolerance(),
                        () -> "M'y has a positive entry")
                || excess <= g) {
            return;
        }
        // Within the tolerance but beyond rounding, y shows only that any solution is huge.
        if (given.expects(Status.NO_SOLUTION)) {
            findings.inconclusive(CERTIFICATE, "the claim is true, but M'y is positive beyond rounding");
        } else if (excess <= 10 * g) {
            findings.unverified(CERTIFICATE, "M'y is positive just beyond rounding");
        } else {
            findings.atMost(
                    CERTIFICATE,
                    excess,
                    10 * g,
                    () -> "M'y is positive beyond rounding, so a large solution may exist");
        }
    }

    private static double[] unitMaximum(double[] y) {
        double largest = Vectors.maxAbs(y);
        return largest == 0 ? y : Vectors.map(y, entry -> entry / largest);
    }
}
