package org.pencilmark.datasets.complementarity;

import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.complementarity.Lcp;
import org.pencilmark.datasets.Expected;

/**
 * What is known of a linear complementarity problem.
 *
 * @param x the only solution
 * @param solutions all the solutions, one a column
 * @param feasible true if some x &ge; 0 has w &ge; 0, so that no certificate exists even without a solution
 */
public record LcpExpected(
        double @Nullable [] x,
        @Nullable Matrix solutions,
        @Nullable Boolean feasible) implements Expected<Lcp>, KnownSolutions {

    public static LcpExpected only(double[] x) {
        return new LcpExpected(x, null, null);
    }

    @Override
    public void requireFits(Lcp problem) {
        requireOrder(problem.size());
    }
}
