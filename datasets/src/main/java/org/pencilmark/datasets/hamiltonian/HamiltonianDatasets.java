package org.pencilmark.datasets.hamiltonian;

import java.util.List;
import org.pencilmark.datasets.Dataset;

/** The datasets of the hamiltonian family. */
public final class HamiltonianDatasets {
    public static final List<Dataset<?>> ALL = List.of();

    private HamiltonianDatasets() {}
}
