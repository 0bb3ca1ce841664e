package org.pencilmark.conformance.invariant;

import static org.pencilmark.linalg.Blas.product;

import java.util.List;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.linalg.Compensated;
import org.pencilmark.linalg.Eigen;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Triangular;
import org.pencilmark.linalg.invariant.Pair;
import org.pencilmark.linalg.invariant.SplitForm;
import org.pencilmark.linalg.invariant.Stack;
import org.pencilmark.linalg.invariant.Tall;

/**
 * The checks that any invariant pair must pass.
 *
 * @param scale the size of the eigenvalues that the problem is about, which says what counts as zero
 * @param place words that say where the pair is in the answer, for a failure
 */
record PairChecks(SplitForm form, Complex target, double scale, double tolerance, String place) {
    static final Check POLE =
            Check.of("pole", "no eigenvalue may lie on a pole, where the residual's scale hides anything");
    static final Check MINIMAL = Check.of(
            "minimal", "the columns of [X; X Lambda; ...] must be independent, so that no eigenvalue counts twice");
    static final Check RESIDUAL = Check.of(
            "residual", "sum A_i X f_i(Lambda) must be within the tolerance of its terms, in an orthonormal basis");
    static final Check EACH = Check.of(
            "each-eigenvalue",
            "each eigenpair within the pair must have a residual of at most 100 times the tolerance");

    private static final double POLE_DISTANCE = 1e-6;
    private static final double WORST_CONDITION = 1e10;

    /** Records the checks on a finite pair of the right shape, and returns the relative residual; NaN if it has none. */
    double judge(Pair given, Findings findings) {
        Pair pair = given.balanced();
        Eigen eigen = Eigen.unbalanced(pair.lambda());
        Matrix vectors = Norms.withUnitColumns(product(pair.x(), eigen.vectors()));
        if (!avoidsPoles(eigen.values(), vectors, findings)) {
            return Double.NaN;
        }
        Stack stack = Stack.of(pair, form, target, tolerance);
        if (!findings.atMost(
                MINIMAL, 1 / stack.independence(), WORST_CONDITION, () -> "the condition number" + place)) {
            return Double.NaN;
        }
        double size = Math.max(scale, eigen.values().asColumn().maxAbs());
        double slack = 0;
        for (int j = 0; j < pair.rank(); j++) {
            Complex z = eigen.values().get(j);
            Matrix x = vectors.column(j);
            double own = form.slack(z, x, size);
            double weight = (form.weight(z) + own / (100 * tolerance)) * Tall.norm(x);
            findings.atMost(EACH, ratio(residual(z, x), weight), 100 * tolerance, () -> "the eigenvalue " + z + place);
            slack = Math.max(slack, own);
        }

        // Dividing by G magnifies whatever tells nearly repeated columns apart.
        Matrix inverse = Triangular.solveUpper(stack.g(), Matrices.identity(pair.rank()));
        List<Matrix> images = form.images(pair);
        double weight = form.weight(
                        images.stream().map(image -> product(image, inverse)).toList())
                + slack / tolerance * Tall.norm(product(pair.x(), inverse));
        double error = ratio(Tall.norm(product(Compensated.sumOfProducts(form.matrices(), images), inverse)), weight);
        findings.atMost(RESIDUAL, error, tolerance, () -> "the pair" + place);
        return error;
    }

    /** An eigenvalue very near a pole may be true, if it has a small residual beside the other terms alone. */
    private boolean avoidsPoles(ComplexVector values, Matrix vectors, Findings findings) {
        double reach = values.map(z -> z.minus(target)).asColumn().maxAbs();
        boolean avoids = true;
        for (Complex pole : form.poles()) {
            for (int j = 0; j < values.size(); j++) {
                Complex z = values.get(j);
                double nearness = Math.max(pole.abs(), reach) / z.minus(pole).abs();
                if (nearness > 1 / POLE_DISTANCE && isTrueBeside(pole, z, vectors.column(j))) {
                    findings.unverified(POLE, "the eigenvalue " + z + " is too near a pole to be verified");
                } else {
                    avoids &= findings.atMost(
                            POLE, nearness, 1 / POLE_DISTANCE, () -> "the eigenvalue " + z + " is at the pole " + pole);
                }
            }
        }
        return avoids;
    }

    private boolean isTrueBeside(Complex pole, Complex z, Matrix x) {
        double others = form.weigh(f -> f.pole() != null && f.pole().minus(pole).isZero() ? Complex.ZERO : f.at(z));
        return residual(z, x) <= 1e-3 * others * Tall.norm(x);
    }

    private double residual(Complex z, Matrix x) {
        return Tall.norm(Compensated.sumOfProducts(
                form.matrices(),
                form.functions().stream().map(f -> x.times(f.at(z))).toList()));
    }

    /** 0 / 0 is 0, and a weight that has overflowed measures nothing. */
    private static double ratio(double residual, double weight) {
        return residual == 0 ? 0 : Double.isInfinite(weight) ? Double.NaN : residual / weight;
    }
}
