package org.pencilmark.reference;

import java.util.List;
import java.util.stream.Stream;
import org.pencilmark.api.Provider;
import org.pencilmark.api.Solver;
import org.pencilmark.reference.complementarity.ComplementaritySolvers;
import org.pencilmark.reference.pencil.PencilSolvers;

/** The provider {@code reference}: every solver that gives up rather than return a bad answer. */
public final class ReferenceProvider implements Provider {
    @Override
    public String name() {
        return "reference";
    }

    @Override
    public List<Solver<?, ?>> solvers() {
        return Stream.of(ComplementaritySolvers.reference(), PencilSolvers.reference())
                .flatMap(List::stream)
                .toList();
    }
}
