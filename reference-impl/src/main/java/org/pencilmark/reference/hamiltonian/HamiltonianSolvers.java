package org.pencilmark.reference.hamiltonian;

import java.util.List;
import org.pencilmark.api.Solver;

/** The solvers of the Hamiltonian family, with each kind's default first. */
public final class HamiltonianSolvers {
    private HamiltonianSolvers() {}

    public static List<Solver<?, ?>> reference() {
        return List.of(
                new SymplecticHouseholder(),
                new SymplecticComplexQr(),
                new PvlSchur(),
                PvlSchur.balanced(),
                LapackUnstructured.skew(),
                new HamiltonianAuto(),
                PairedEigenvalues.urv(),
                PairedEigenvalues.urvBalanced(),
                new UrvSubspace(),
                RefinedSubspace.urvNewton(),
                RefinedSubspace.schurNewton(),
                new HamiltonianQr(),
                new LapackUnstructured(),
                new RiccatiUrvNewton(),
                new RiccatiNewton(),
                RadiusSolver.levelSet(),
                RadiusSolver.bisection(),
                NormSolver.levelSet(),
                NormSolver.bisection());
    }

    public static List<Solver<?, ?>> cautionary() {
        return List.of(PairedEigenvalues.squareReduced(), PairedEigenvalues.squareExplicit(), new RiccatiSchur());
    }
}
