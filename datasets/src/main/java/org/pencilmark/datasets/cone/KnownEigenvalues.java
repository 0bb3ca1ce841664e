package org.pencilmark.datasets.cone;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Require;

/** Eigenvalues that a case lists, each with the distance within which a right answer finds it. */
public interface KnownEigenvalues {
    double @Nullable [] eigenvalues();

    double @Nullable [] radii();

    /** Throws unless there is one radius, not negative, for each eigenvalue. */
    default void requireRadii() {
        double[] values = eigenvalues();
        double[] radii = radii();
        Require.that((values == null) == (radii == null), "eigenvalues and radii must be given together");
        if (values != null && radii != null) {
            Require.length("eigenvalues", values, values.length);
            Require.length("radii", radii, values.length);
            Require.that(Arrays.stream(radii).allMatch(radius -> radius >= 0), "radii must not be negative");
        }
    }
}
