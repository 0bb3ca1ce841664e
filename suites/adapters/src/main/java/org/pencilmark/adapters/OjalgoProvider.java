package org.pencilmark.adapters;

import java.util.List;
import java.util.stream.Stream;
import org.pencilmark.adapters.pencil.OjalgoPencils;
import org.pencilmark.adapters.singular.OjalgoSvd;
import org.pencilmark.api.Provider;
import org.pencilmark.api.Solver;

/** The oj! Algorithms library. */
public final class OjalgoProvider implements Provider {
    @Override
    public String name() {
        return "ojalgo";
    }

    @Override
    public String version() {
        return "55.2.0";
    }

    @Override
    public List<Solver<?, ?>> solvers() {
        return Stream.of(OjalgoPencils.solvers(), OjalgoSvd.solvers())
                .flatMap(List::stream)
                .toList();
    }
}
