package org.pencilmark.conformance.complementarity;

import static org.pencilmark.linalg.Precision.EPS;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.pencilmark.api.Matrix;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Vectors;

/** Compares an answer with the known solutions, each with the room that its conditioning allows. */
final class ForwardError {
    static final Check FORWARD = Check.of("forward", "x must be as near a known solution as its conditioning allows");

    private static final double LIMIT = 100;

    /** The conditioning of a known solution is found from a dense inverse, up to this order. */
    private static final int DENSE_ORDER = 3000;

    private ForwardError() {}

    /**
     * A problem at a known solution z, with its rows scaled.
     *
     * @param slack the residual that an answer may have
     */
    record Known(double[] z, double[] w, Supplier<Matrix> jacobian, double slack) {

        /** The norm of the inverse of the equations that hold at z, with the degenerate indices on either side. */
        private OptionalDouble condition() {
            int n = z.length;
            if (n > DENSE_ORDER) {
                return OptionalDouble.empty();
            }
            Matrix m = jacobian.get();
            double largest = 1;
            for (IntPredicate active : List.<IntPredicate>of(i -> z[i] > 0, i -> z[i] > 0 || w[i] <= slack)) {
                Matrix equations = Matrix.of(n, n, (i, j) -> active.test(i) ? m.get(i, j) : i == j ? 1 : 0);
                if (!equations.isFinite()) {
                    return OptionalDouble.empty();
                }
                Lu lu = Lu.of(equations);
                if (lu.reciprocalCondition() <= n * EPS) {
                    return OptionalDouble.empty();
                }
                largest = Math.max(largest, Norms.infinity(lu.inverse()));
            }
            return OptionalDouble.of(largest);
        }
    }

    static void check(double[] x, List<Known> solutions, Findings findings) {
        double nearest = Double.POSITIVE_INFINITY;
        boolean undecided = false;
        for (Known known : solutions) {
            double distance = Vectors.maxAbs(Vectors.minus(x, known.z)) / known.slack;
            // The condition is at least 1, so a distance within the limit needs none.
            OptionalDouble condition = distance <= LIMIT ? OptionalDouble.of(1) : known.condition();
            undecided |= condition.isEmpty();
            nearest = condition.isEmpty() ? nearest : Math.min(nearest, distance / condition.getAsDouble());
        }
        if (undecided && nearest > LIMIT) {
            findings.inconclusive(FORWARD, "the conditioning of a known solution cannot be bounded");
        } else if (!solutions.isEmpty()) {
            findings.atMost(FORWARD, nearest, LIMIT);
        }
    }
}
