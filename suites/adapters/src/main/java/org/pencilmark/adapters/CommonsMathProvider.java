package org.pencilmark.adapters;

import java.util.List;
import java.util.stream.Stream;
import org.pencilmark.adapters.pencil.CommonsMathPencils;
import org.pencilmark.adapters.singular.CommonsMathSvd;
import org.pencilmark.api.Provider;
import org.pencilmark.api.Solver;

/** Apache Commons Math. */
public final class CommonsMathProvider implements Provider {
    @Override
    public String name() {
        return "commons-math";
    }

    @Override
    public String version() {
        return "3.6.1";
    }

    @Override
    public List<Solver<?, ?>> solvers() {
        return Stream.of(CommonsMathPencils.solvers(), CommonsMathSvd.solvers())
                .flatMap(List::stream)
                .toList();
    }
}
