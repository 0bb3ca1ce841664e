package org.pencilmark.datasets.cone;

import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Require;
import org.pencilmark.api.cone.ConeEigen;
import org.pencilmark.datasets.Expected;

/**
 * What is known of an eigenvalue complementarity problem.
 *
 * @param eigenvalues the whole spectrum
 * @param lambda with x, one solution; another is just as right
 */
public record ConeExpected(
        double @Nullable [] eigenvalues,
        double @Nullable [] radii,
        @Nullable Double lambda,
        double @Nullable [] x) implements Expected<ConeEigen>, KnownEigenvalues {

    public static ConeExpected spectrum(double[] eigenvalues, double[] radii) {
        return new ConeExpected(eigenvalues, radii, null, null);
    }

    @Override
    public void requireFits(ConeEigen problem) {
        requireRadii();
        if (x != null) {
            Require.length("x", x, problem.size());
        }
    }
}
