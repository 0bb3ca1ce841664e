package org.pencilmark.datasets.hamiltonian;

import org.pencilmark.api.Require;
import org.pencilmark.api.hamiltonian.StabilityRadius;
import org.pencilmark.datasets.Expected;

/** The stability radius, and a frequency that attains it. */
public record RadiusExpected(double radius, double frequency) implements Expected<StabilityRadius> {
    @Override
    public void requireFits(StabilityRadius problem) {
        Require.that(radius >= 0 && Double.isFinite(radius), "radius must be finite and not negative");
        Require.that(Double.isFinite(frequency), "frequency must be finite");
    }
}
