package org.pencilmark.datasets.pencil;

import org.pencilmark.api.pencil.PencilDiagonalization;
import org.pencilmark.datasets.Expected;

/** Nothing can be expected of a diagonalization: the eigenvalues of a nearby pencil may be far from the true ones. */
public record DiagonalizationExpected() implements Expected<PencilDiagonalization> {
    @Override
    public void requireFits(PencilDiagonalization problem) {
        // There are no fields, so every problem fits.
    }
}
