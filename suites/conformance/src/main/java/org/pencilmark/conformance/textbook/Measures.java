package org.pencilmark.conformance.textbook;

import static org.pencilmark.linalg.Precision.EPS;

import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.textbook.TextbookProblem;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.conformance.judge.Judge;
import org.pencilmark.conformance.judge.RoundingRatio;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.io.Display;
import org.pencilmark.linalg.Compensated;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Scales;
import org.pencilmark.linalg.textbook.Singularity;

/** The measures and checks that the textbook judges share. Norms are Frobenius norms, and 0 / 0 is 0. */
final class Measures {
    static final Check FORWARD =
            Check.of("forward", "the answer must be as near the true one as the condition number demands");
    static final Check REGULAR = Check.of("regular", "a problem that is exactly singular must not be called solved");
    static final Check UNITARY = Check.of("unitary", "the columns of a basis or unitary factor must be orthonormal");

    private Measures() {}

    /** The norm of a matrix over a scale. An infinite scale excuses nothing. */
    static double relative(Matrix error, double scale) {
        return ratio(Norms.frobenius(error), scale);
    }

    static double ratio(double error, double scale) {
        return Double.isInfinite(scale) ? Double.NaN : RoundingRatio.of(error, scale);
    }

    /** A B - C, in compensated arithmetic. */
    static Matrix residual(Matrix a, Matrix b, Matrix c) {
        return Compensated.difference(a, b, Matrices.sparseIdentity(c.rows()), c);
    }

    /** The largest ratio of an entry of a residual to its own scale. */
    static double entrywise(Matrix residual, Matrix.Entries scale) {
        return Matrix.of(
                        residual.rows(),
                        residual.cols(),
                        (i, j) -> ratio(residual.at(i, j).abs(), scale.at(i, j)))
                .maxAbs();
    }

    static double[] rowNorms(Matrix a) {
        return Norms.ofColumns(a.transpose());
    }

    static void unitary(String name, Matrix q, TextbookProblem problem, Findings findings) {
        findings.atMost(UNITARY, RoundingRatio.orthonormality(q, 1) * EPS, problem.limit(), () -> "in " + name);
    }

    /** Whether first-order perturbation theory fixes a digit of an answer with this condition number. */
    static boolean isDetermined(double condition, TextbookProblem problem) {
        return 4 * condition * problem.limit() < 1;
    }

    /** Compares an answer with the true one: the relative error over 4 times the condition number. */
    static void forward(Matrix found, Matrix truth, double condition, TextbookProblem problem, Findings findings) {
        if (!isDetermined(condition, problem)) {
            findings.inconclusive(FORWARD, "at this condition number and tolerance, no digit of the answer is fixed");
            return;
        }
        int exponent = -Math.max(Scales.exponent(found), Scales.exponent(truth));
        Matrix unit = truth.scalb(exponent);
        findings.atMost(
                FORWARD,
                relative(found.scalb(exponent).minus(unit), 4 * condition * Norms.frobenius(unit)),
                problem.limit());
    }

    static boolean regular(Matrix a, Findings findings) {
        return findings.holds(REGULAR, !Singularity.isExact(a), () -> "the determinant of A is exactly 0");
    }

    /** Judges the claim that a square matrix is singular. */
    static void claimOfSingularity(Case<? extends TextbookProblem> given, Matrix a, Findings findings) {
        if (!Singularity.isExact(a)) {
            claimWithoutProof(given, Singularity.reciprocalCondition(a), findings);
        }
    }

    /**
     * Judges a claim of no solution that exact arithmetic does not confirm.
     *
     * @param distance how far the problem is from one that has none, relative to its size
     */
    static void claimWithoutProof(Case<? extends TextbookProblem> given, double distance, Findings findings) {
        if (findings.holds(
                Check.STATUS,
                distance <= given.problem().roundingLimit(),
                () -> "a problem without a solution is a relative distance of " + Display.number(distance) + " away")) {
            Judge.takeOnExpectation(given, findings);
        }
    }
}
