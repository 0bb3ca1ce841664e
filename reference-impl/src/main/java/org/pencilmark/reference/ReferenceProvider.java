package org.pencilmark.reference;

import java.util.List;
import java.util.stream.Stream;
import org.pencilmark.api.Provider;
import org.pencilmark.api.Solver;
import org.pencilmark.reference.complementarity.ComplementaritySolvers;
import org.pencilmark.reference.cone.ConeSolvers;
import org.pencilmark.reference.dynamics.DynamicsSolvers;
import org.pencilmark.reference.hamiltonian.HamiltonianSolvers;
import org.pencilmark.reference.invariant.InvariantSolvers;
import org.pencilmark.reference.pencil.PencilSolvers;
import org.pencilmark.reference.periodic.PeriodicSolvers;
import org.pencilmark.reference.polynomial.PolynomialSolvers;
import org.pencilmark.reference.singular.SingularSolvers;
import org.pencilmark.reference.textbook.TextbookSolvers;

/** The provider {@code reference}: every solver that gives up rather than return a bad answer. */
public final class ReferenceProvider implements Provider {
    @Override
    public String name() {
        return "reference";
    }

    @Override
    public List<Solver<?, ?>> solvers() {
        return Stream.of(
                        ComplementaritySolvers.reference(),
                        PencilSolvers.reference(),
                        ConeSolvers.reference(),
                        PeriodicSolvers.reference(),
                        HamiltonianSolvers.reference(),
                        SingularSolvers.reference(),
                        InvariantSolvers.reference(),
                        DynamicsSolvers.reference(),
                        PolynomialSolvers.reference(),
                        TextbookSolvers.reference())
                .flatMap(List::stream)
                .toList();
    }
}
