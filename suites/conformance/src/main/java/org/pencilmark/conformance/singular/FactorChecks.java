package org.pencilmark.conformance.singular;

import static org.pencilmark.conformance.judge.RoundingRatio.LIMIT;

import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.singular.HyperbolicGsvd.Factors;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.conformance.judge.RoundingRatio;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Triangular;
import org.pencilmark.linalg.Vectors;

/** The checks of the decomposition XP = QE, YP = HF. */
final class FactorChecks {
    static final Check TRIANGULAR = Check.of("triangular", "E and F must have exact zeros below their diagonals");
    static final Check SIGNS = Check.of("signs", "each of the signs must be 1 or -1, and that of its eigenvalue");
    static final Check ORTHOGONAL = Check.of("orthogonal", "Q and P must have orthonormal columns");
    static final Check HYPERBOLIC = Check.of("hyperbolic", "H'JH must equal diag(signs)");
    static final Check FACTOR_X = Check.of("factor-X", "X P must equal Q E");
    static final Check FACTOR_Y = Check.of("factor-Y", "Y P must equal H F");
    static final Check PARALLEL = Check.of("parallel", "row i of E must be that of F times sqrt|lambda_i|, up to sign");

    /** The limit where hyperbolic rotations enter, which may grow before they shrink. */
    static final double HYPERBOLIC_LIMIT = 1000;

    private FactorChecks() {}

    static boolean wellFormed(ScaledPair pair, Factors factors, Findings findings) {
        int k = pair.order();
        return findings.wellFormedReal("Q", factors.q(), pair.x().rows(), k)
                && findings.wellFormedReal("H", factors.h(), pair.y().rows(), k)
                && findings.wellFormedReal("P", factors.p(), k, k)
                && findings.wellFormedReal("E", factors.e(), k, k)
                && findings.wellFormedReal("F", factors.f(), k, k)
                && findings.wellFormed("signs", factors.signs(), k);
    }

    static void check(ScaledPair pair, double[] values, Factors factors, Findings findings) {
        triangular("E", factors.e(), findings);
        triangular("F", factors.f(), findings);
        signs(values, factors.signs(), findings);

        double u = pair.u();
        Matrix e = factors.e().scalb(-pair.exponentX());
        Matrix f = factors.f().scalb(-pair.exponentY());
        findings.atMost(ORTHOGONAL, Residuals.lossOfOrthogonality(factors.q()) / u, LIMIT, () -> "Q does not");
        findings.atMost(ORTHOGONAL, Residuals.lossOfOrthogonality(factors.p()) / u, LIMIT, () -> "P does not");
        findings.atMost(
                FACTOR_X,
                RoundingRatio.of(
                        Residuals.distance(pair.x(), factors.p(), factors.q(), e), u * Norms.frobenius(pair.x())),
                LIMIT);

        Matrix h = factors.h();
        double normH = Norms.two(h);
        double defect = Residuals.distance(h.transpose(), h.scaleRows(pair.j()), Matrices.diagonal(factors.signs()));
        if (findings.atMost(HYPERBOLIC, defect / (u * normH * normH), HYPERBOLIC_LIMIT)
                && HYPERBOLIC_LIMIT * u * normH * normH > 0.1) {
            findings.unverified(HYPERBOLIC, "H is so large that rounding errors hide the signs of H'JH");
        }
        findings.atMost(
                FACTOR_Y,
                RoundingRatio.of(Residuals.distance(pair.y(), factors.p(), h, f), u * normH * Norms.frobenius(f)),
                HYPERBOLIC_LIMIT);
        parallel(values, e, f, u, findings);
    }

    private static void triangular(String name, Matrix a, Findings findings) {
        findings.holds(TRIANGULAR, a.minus(Triangular.upperPart(a)).maxAbs() == 0, () -> name + " does not");
    }

    private static void signs(double[] values, double[] signs, Findings findings) {
        for (int i = 0; i < signs.length; i++) {
            int place = i;
            findings.holds(
                    SIGNS,
                    Math.abs(signs[i]) == 1 && (Double.isInfinite(values[i]) || signs[i] * values[i] >= 0),
                    () -> "signs[" + place + "] is " + signs[place]);
        }
    }

    /** Compares c E_i with s F_i, where s / c = d_i, so that zero and infinity need no case of their own. */
    private static void parallel(double[] values, Matrix e, Matrix f, double u, Findings findings) {
        double[] c = Vectors.map(values, lambda -> 1 / Math.sqrt(1 + Math.abs(lambda)));
        double[] s = Vectors.map(values, lambda -> 1 / Math.sqrt(1 + 1 / Math.abs(lambda)));
        double[] apart = Norms.ofColumns(e.scaleRows(c).minus(f.scaleRows(s)).transpose());
        double[] opposed = Norms.ofColumns(e.scaleRows(c).plus(f.scaleRows(s)).transpose());
        double normF = Norms.two(f);
        findings.atMost(
                PARALLEL,
                Vectors.max(
                        values.length,
                        i -> RoundingRatio.of(Math.min(apart[i], opposed[i]), u * (c[i] + s[i] * normF))),
                LIMIT);
    }
}
