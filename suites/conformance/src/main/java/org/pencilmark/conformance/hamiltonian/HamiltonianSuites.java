package org.pencilmark.conformance.hamiltonian;

import java.util.List;
import org.pencilmark.conformance.judge.Suite;

/** The suites of the hamiltonian family. */
public final class HamiltonianSuites {
    public static final List<Suite<?, ?>> ALL = List.of();

    private HamiltonianSuites() {}
}
