package org.pencilmark.datasets.cone;

import org.pencilmark.api.Require;
import org.pencilmark.api.cone.ParetoBiEigen;
import org.pencilmark.datasets.Expected;

/** One solution of a bivariate problem. Another is just as right. */
public record BiExpected(double lambda, double mu, double[] x, double[] y) implements Expected<ParetoBiEigen> {
    @Override
    public void requireFits(ParetoBiEigen problem) {
        Require.length("x", x, problem.a().rows());
        Require.length("y", y, problem.d().rows());
    }
}
