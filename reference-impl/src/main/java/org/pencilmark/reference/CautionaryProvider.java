package org.pencilmark.reference;

import java.util.List;
import java.util.stream.Stream;
import org.pencilmark.api.Provider;
import org.pencilmark.api.Solver;
import org.pencilmark.reference.hamiltonian.HamiltonianSolvers;
import org.pencilmark.reference.pencil.PencilSolvers;
import org.pencilmark.reference.periodic.PeriodicSolvers;
import org.pencilmark.reference.polynomial.PolynomialSolvers;
import org.pencilmark.reference.singular.SingularSolvers;
import org.pencilmark.reference.textbook.TextbookSolvers;

/**
 * The provider {@code cautionary}: methods that are unstable by nature, which the sources compare against. They return
 * what they compute, and the judge catches them.
 */
public final class CautionaryProvider implements Provider {
    @Override
    public String name() {
        return "cautionary";
    }

    @Override
    public List<Solver<?, ?>> solvers() {
        return Stream.of(
                        PeriodicSolvers.cautionary(),
                        HamiltonianSolvers.cautionary(),
                        PencilSolvers.cautionary(),
                        SingularSolvers.cautionary(),
                        PolynomialSolvers.cautionary(),
                        TextbookSolvers.cautionary())
                .flatMap(List::stream)
                .toList();
    }
}
