package org.pencilmark.datasets.cone;

import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Require;
import org.pencilmark.api.cone.TensorConeEigen;
import org.pencilmark.datasets.Expected;

/** What is known of a tensor problem, with the fields of {@link ConeExpected}. */
public record TensorExpected(
        double @Nullable [] eigenvalues,
        double @Nullable [] radii,
        @Nullable Double lambda,
        double @Nullable [] x) implements Expected<TensorConeEigen>, KnownEigenvalues {

    @Override
    public void requireFits(TensorConeEigen problem) {
        requireRadii();
        if (x != null) {
            Require.length("x", x, problem.dim());
        }
    }
}
