package org.pencilmark.reference.invariant;

import static org.pencilmark.linalg.Blas.product;

import java.util.List;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.invariant.InvariantPair;
import org.pencilmark.linalg.Eigen;
import org.pencilmark.linalg.invariant.Census;
import org.pencilmark.linalg.invariant.Pair;
import org.pencilmark.linalg.invariant.SplitForm;
import org.pencilmark.linalg.invariant.Stack;
import org.pencilmark.linalg.invariant.Tall;

/**
 * Whether a pair solves T to a tolerance, both as a whole and eigenvalue by eigenvalue.
 *
 * @param scale the size of the eigenvalues that are expected, which says what counts as zero
 */
record StoppingTest(SplitForm form, Complex target, double scale, double tolerance) {
    private static final double LEAST_INDEPENDENCE = 1e-9;

    static StoppingTest of(InvariantPair problem) {
        return new StoppingTest(
                SplitForm.of(problem), problem.target(), problem.target().abs(), problem.tolerance());
    }

    Stack stack(Pair pair) {
        return Stack.of(pair, form, target, tolerance);
    }

    /** With a margin for the rounding of this test. */
    boolean passes(Pair pair) {
        if (!pair.isFinite()) {
            return false;
        }
        Stack stack = stack(pair);
        if (!(stack.independence() >= LEAST_INDEPENDENCE)) {
            return false;
        }
        Pair normal = pair.dividedBy(stack.g());
        Eigen eigen = Eigen.unbalanced(normal.lambda());
        Matrix vectors = product(normal.x(), eigen.vectors());
        double size = Math.max(scale, eigen.values().asColumn().maxAbs());
        double slack = 0;
        for (int j = 0; j < pair.rank(); j++) {
            Complex z = eigen.values().get(j);
            Matrix x = Tall.unit(vectors.column(j));
            double own = form.slack(z, x, size) / 2;
            if (!(Tall.norm(form.at(z).times(x)) <= 50 * tolerance * form.weight(z) + own)
                    || isAtPole(z, eigen.values())) {
                return false;
            }
            slack = Math.max(slack, own);
        }
        List<Matrix> images = form.images(normal);
        return Tall.norm(form.applyTo(images)) <= tolerance / 2 * form.weight(images) + slack * Tall.norm(normal.x());
    }

    /** Beside a pole the weight is so large that any vector passes. */
    private boolean isAtPole(Complex z, ComplexVector all) {
        double reach = all.map(value -> value.minus(target)).asColumn().maxAbs();
        return form.poles().stream().anyMatch(pole -> z.minus(pole).abs() <= 2e-6 * Math.max(pole.abs(), reach));
    }

    /** Whether the argument principle, where it is affordable, finds a nearer eigenvalue than some of the pair's. */
    boolean findsOneMissed(Pair pair) {
        return Census.isAffordable(form, target)
                && Census.take(form, target, pair.eigenvalues(), tolerance)
                        .filter(census -> census.missed() > 0)
                        .isPresent();
    }
}
