package org.pencilmark.adapters;

import java.util.List;
import java.util.stream.Stream;
import org.pencilmark.adapters.hamiltonian.HipparchusRiccati;
import org.pencilmark.adapters.pencil.HipparchusPencils;
import org.pencilmark.adapters.singular.HipparchusSvd;
import org.pencilmark.api.Provider;
import org.pencilmark.api.Solver;

/** Hipparchus, the successor of Commons Math. */
public final class HipparchusProvider implements Provider {
    @Override
    public String name() {
        return "hipparchus";
    }

    @Override
    public String version() {
        return "4.1";
    }

    @Override
    public List<Solver<?, ?>> solvers() {
        return Stream.of(HipparchusPencils.solvers(), HipparchusSvd.solvers(), HipparchusRiccati.solvers())
                .flatMap(List::stream)
                .toList();
    }
}
