package org.pencilmark.datasets.complementarity;

import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Require;
import org.pencilmark.api.complementarity.Ncp;
import org.pencilmark.datasets.Expected;

/**
 * What is known of a nonlinear complementarity problem.
 *
 * @param x the only solution
 * @param solutions all the solutions, one a column
 * @param u C x + shift, where that is the same for every solution
 */
public record NcpExpected(double @Nullable [] x, @Nullable Matrix solutions, double @Nullable [] u)
        implements Expected<Ncp>, KnownSolutions {

    public static NcpExpected only(double[] x) {
        return new NcpExpected(x, null, null);
    }

    @Override
    public void requireFits(Ncp problem) {
        requireOrder(problem.size());
        if (u != null) {
            Require.length("u", u, problem.argumentMap().rows());
        }
    }
}
