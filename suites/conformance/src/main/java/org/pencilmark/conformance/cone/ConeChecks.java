package org.pencilmark.conformance.cone;

import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.datasets.cone.KnownEigenvalues;
import org.pencilmark.datasets.io.Display;
import org.pencilmark.linalg.Vectors;

/** The checks that the kinds of this family share. */
final class ConeChecks {
    static final Check NONZERO = Check.of("nonzero", "an eigenvector must not be zero");
    static final Check CONE = Check.of("cone", "x must be nonnegative at the constrained indices, to the tolerance");
    static final Check DUAL_CONE = Check.of(
            "dual-cone",
            "w must be nonnegative at the constrained indices and zero at the free ones, to the tolerance");
    static final Check COMPLEMENTARITY =
            Check.of("complementarity", "x and w must not both be positive at an index, to the tolerance");
    static final Check ROWS = Check.of(
            "rows", "the conditions on w must hold against each row's own size, to the square root of the tolerance");
    static final Check SIZE = Check.of("size", "lambda must not be so large that rounding errors in w hide the data");
    static final Check MEMBERSHIP = Check.of("membership", "an eigenvalue must be near one of the known spectrum");

    private ConeChecks() {}

    static boolean isNonzero(String name, double[] x, Findings findings) {
        return findings.holds(NONZERO, Vectors.maxAbs(x) > 0, () -> name + " is zero");
    }

    /** Checks a value against a spectrum that is known whole, in units of the radii. */
    static void membership(double lambda, KnownEigenvalues known, Findings findings) {
        double[] values = known.eigenvalues();
        double[] radii = known.radii();
        if (values == null || radii == null) {
            return;
        }
        double distance = Double.POSITIVE_INFINITY;
        for (int j = 0; j < values.length; j++) {
            distance = Math.min(distance, lambda == values[j] ? 0 : Math.abs(lambda - values[j]) / radii[j]);
        }
        findings.atMost(
                MEMBERSHIP,
                distance,
                1,
                () -> Display.number(lambda) + " is none of the " + values.length + " known eigenvalues");
    }
}
