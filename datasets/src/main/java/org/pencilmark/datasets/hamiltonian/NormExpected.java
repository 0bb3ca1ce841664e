package org.pencilmark.datasets.hamiltonian;

import org.pencilmark.api.Require;
import org.pencilmark.api.hamiltonian.HInfinityNorm;
import org.pencilmark.datasets.Expected;

/** The H-infinity norm, and a frequency that attains it, which may be infinite. */
public record NormExpected(double norm, double frequency) implements Expected<HInfinityNorm> {
    @Override
    public void requireFits(HInfinityNorm problem) {
        Require.that(norm >= 0 && Double.isFinite(norm), "norm must be finite and not negative");
        Require.that(!Double.isNaN(frequency), "frequency must be a number");
    }
}
