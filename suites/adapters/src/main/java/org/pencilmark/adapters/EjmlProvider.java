package org.pencilmark.adapters;

import java.util.List;
import java.util.stream.Stream;
import org.pencilmark.adapters.pencil.EjmlPencils;
import org.pencilmark.adapters.singular.EjmlSvd;
import org.pencilmark.api.Provider;
import org.pencilmark.api.Solver;

/** The Efficient Java Matrix Library. */
public final class EjmlProvider implements Provider {
    @Override
    public String name() {
        return "ejml";
    }

    @Override
    public String version() {
        return "0.46.1";
    }

    @Override
    public List<Solver<?, ?>> solvers() {
        return Stream.of(EjmlPencils.solvers(), EjmlSvd.solvers())
                .flatMap(List::stream)
                .toList();
    }
}
