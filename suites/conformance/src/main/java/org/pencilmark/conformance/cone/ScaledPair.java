package org.pencilmark.conformance.cone;

import static org.pencilmark.linalg.Precision.EPS;

import java.util.Comparator;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.datasets.io.Display;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.cone.RowNorms;

/**
 * A vector at norm 1 with its slack, as the judge has computed it on scaled data.
 *
 * @param name of the vector, for messages
 * @param terms the largest sum of the moduli of the terms of an entry of w
 */
record ScaledPair(
        String name, double lambda, double[] x, double[] w, RowNorms norms, double terms, IntPredicate constrained) {
    /** The share of the data that rounding errors may take up. */
    private static final double VISIBLE = 0.01;

    /** A pair on the nonnegative orthant, whose terms are bounded by the norm of the data. */
    static ScaledPair of(String name, double lambda, double[] x, double[] w, RowNorms norms) {
        return new ScaledPair(name, lambda, x, w, norms, Vectors.max(x.length, i -> norms.row(i, lambda)), i -> true);
    }

    /** The largest entry of min(x, w), with w over the norm of the data. */
    double residual() {
        double norm = norms.at(lambda);
        return Vectors.max(x.length, i -> violation(i, w[i] / norm));
    }

    /** The indices that the pair takes to be in its support. */
    int[] support() {
        double norm = norms.at(lambda);
        return IntStream.range(0, x.length)
                .filter(i -> !constrained.test(i) || x[i] > Math.max(0, w[i] / norm))
                .toArray();
    }

    /** The tolerance, or rounding level if that is larger. */
    double limit(double tolerance) {
        return Math.max(tolerance, rounding());
    }

    /**
     * Records the checks of a pair.
     *
     * @param bounded whether the problem is known to have no infinite eigenvalue for a huge one to stand for
     */
    void check(double tolerance, BooleanSupplier bounded, Findings findings) {
        double norm = norms.at(lambda);
        double limit = limit(tolerance);
        boolean inCone = worst(ConeChecks.CONE, i -> constrained.test(i) ? -x[i] : 0, limit, findings);
        boolean inDual = worst(
                ConeChecks.DUAL_CONE, i -> (constrained.test(i) ? -w[i] : Math.abs(w[i])) / norm, limit, findings);
        boolean complementary = worst(
                ConeChecks.COMPLEMENTARITY,
                i -> constrained.test(i) ? Math.min(x[i], w[i] / norm) : 0,
                limit,
                findings);
        if (inCone && inDual && complementary) {
            byRows(Math.sqrt(limit), bounded, findings);
        }
    }

    /** One norm would let a huge entry, or a huge &lambda;, hide an error in the other rows. */
    private void byRows(double limit, BooleanSupplier bounded, Findings findings) {
        double[] sizes = norms.felt(lambda);
        double visible = VISIBLE * Vectors.maxAbs(sizes);
        double normwise = rounding() * norms.at(lambda);
        double noise = normwise <= visible ? normwise : rounding() * terms;
        if (noise > visible && bounded.getAsBoolean()) {
            findings.unverified(ConeChecks.ROWS, "lambda is so large that rounding errors in w hide the data");
        } else if (noise > visible) {
            findings.atMost(ConeChecks.SIZE, noise / visible, 1, () -> "it cannot be told from infinity");
            return;
        }
        worst(
                ConeChecks.ROWS,
                i -> Math.abs(w[i]) <= noise ? 0 : violation(i, (w[i] - Math.copySign(noise, w[i])) / sizes[i]),
                limit,
                findings);
    }

    private double rounding() {
        return 30 * x.length * EPS;
    }

    private double violation(int i, double slack) {
        return Math.abs(constrained.test(i) ? Math.min(x[i], slack) : slack);
    }

    private boolean worst(Check check, IntToDoubleFunction measure, double limit, Findings findings) {
        return findings.atMost(check, Vectors.max(x.length, measure), limit, () -> {
            int i = IntStream.range(0, x.length)
                    .boxed()
                    .max(Comparator.comparingDouble(measure::applyAsDouble))
                    .orElseThrow();
            return "scaled, " + name + "[" + i + "] = " + Display.number(x[i]) + " and its slack is "
                    + Display.number(w[i] / norms.at(lambda));
        });
    }
}
