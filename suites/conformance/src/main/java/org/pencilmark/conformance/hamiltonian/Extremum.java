package org.pencilmark.conformance.hamiltonian;

import static org.pencilmark.linalg.Precision.EPS;

import java.util.List;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Damage;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.conformance.judge.Freedom;
import org.pencilmark.conformance.judge.RoundingRatio;

/**
 * The true best value of a singular value over all frequencies, and how far from it an answer may be.
 *
 * @param exponent the value and the allowance are scaled by 2^-exponent
 */
record Extremum(double value, double allowance, int exponent) {
    static final Check VALUE = Check.of("value", "the result must be the true one, to the tolerance or to rounding");
    static final Check WITNESS = Check.of("witness", "the frequency must attain the true result, as closely");

    static final List<Freedom> FREEDOMS = List.of(
            Freedom.of("frequency", "for real data the singular values are even in the frequency", Damage.SIGN),
            Freedom.of(
                    "frequency",
                    "a smooth extremum is flat, so the tolerance fixes its frequency only to the square root",
                    Damage.ONE_ENTRY_OFF,
                    Damage.SINGLE_PRECISION));

    /** From the sensitivity of the value to relative changes in the data. */
    static Extremum of(double value, double tolerance, int n, double sensitivity, int exponent) {
        return new Extremum(value, tolerance * value + RoundingRatio.LIMIT * n * EPS * sensitivity, exponent);
    }

    void judgeValue(double claimed, Findings findings) {
        findings.holds(VALUE, claimed >= 0, () -> "it is negative");
        compare(VALUE, Math.scalb(claimed, -exponent), findings);
    }

    /** Compares a scaled number with the true value. */
    void compare(Check check, double scaled, Findings findings) {
        findings.atMost(
                check,
                RoundingRatio.of(Math.abs(scaled - value), allowance),
                1,
                () -> "it gives " + Math.scalb(scaled, exponent) + ", not " + Math.scalb(value, exponent));
    }
}
