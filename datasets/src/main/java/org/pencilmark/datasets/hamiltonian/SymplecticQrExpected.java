package org.pencilmark.datasets.hamiltonian;

import org.pencilmark.api.hamiltonian.SymplecticQr;
import org.pencilmark.datasets.Expected;

/** The factors are not unique, so nothing is known of them beforehand. */
public record SymplecticQrExpected() implements Expected<SymplecticQr> {
    @Override
    public void requireFits(SymplecticQr problem) {}
}
