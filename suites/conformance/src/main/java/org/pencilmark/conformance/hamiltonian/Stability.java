package org.pencilmark.conformance.hamiltonian;

import java.util.Arrays;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Status;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.conformance.judge.RoundingRatio;
import org.pencilmark.datasets.Case;
import org.pencilmark.linalg.Eigen;
import org.pencilmark.linalg.Norms;

/** Whether a matrix that comes from an answer is stable. */
final class Stability {
    private Stability() {}

    /**
     * Rounding can move an imaginary eigenvalue to the left, and so make a solution appear where there is none. Within that
     * margin of the axis, an answer stands only if the case knows that there is one.
     */
    static void judge(Check check, Matrix a, double margin, Case<?> given, Findings findings) {
        double abscissa = Arrays.stream(Eigen.valuesOf(a).re()).max().orElseThrow();
        boolean stable = findings.holds(
                check,
                abscissa < 0,
                () -> "an eigenvalue has a real part of " + RoundingRatio.of(abscissa, Norms.frobenius(a))
                        + " times the norm");
        if (stable && abscissa >= -margin && !given.expects(Status.SOLVED)) {
            findings.unverified(check, "an eigenvalue is within rounding of the imaginary axis");
        }
    }
}
