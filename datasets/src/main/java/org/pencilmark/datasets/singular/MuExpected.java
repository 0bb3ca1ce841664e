package org.pencilmark.datasets.singular;

import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Require;
import org.pencilmark.api.singular.StructuredSingularValue;
import org.pencilmark.datasets.Expected;

/** The known structured singular value, or known bounds on it. */
public record MuExpected(
        @Nullable Double mu,
        @Nullable Double lower,
        @Nullable Double upper) implements Expected<StructuredSingularValue> {

    static MuExpected exactly(double mu) {
        return new MuExpected(mu, null, null);
    }

    /** The least that mu can be. */
    public double least() {
        return mu != null ? mu : lower != null ? lower : 0;
    }

    /** The most that mu can be, which may be infinite. */
    public double most() {
        return mu != null ? mu : upper != null ? upper : Double.POSITIVE_INFINITY;
    }

    @Override
    public void requireFits(StructuredSingularValue problem) {
        Require.that(mu == null || (lower == null && upper == null), "give either mu, or lower and upper");
        Require.that(
                Double.isFinite(least()) && least() >= 0 && least() <= most(),
                "mu and its bounds must be finite, nonnegative and in order");
    }
}
