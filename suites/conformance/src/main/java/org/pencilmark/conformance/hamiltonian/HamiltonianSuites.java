package org.pencilmark.conformance.hamiltonian;

import java.util.List;
import org.pencilmark.api.hamiltonian.HInfinityNorm;
import org.pencilmark.api.hamiltonian.HamiltonianEigen;
import org.pencilmark.api.hamiltonian.Riccati;
import org.pencilmark.api.hamiltonian.SkewHamiltonianEigen;
import org.pencilmark.api.hamiltonian.StabilityRadius;
import org.pencilmark.api.hamiltonian.SymplecticQr;
import org.pencilmark.conformance.judge.Suite;

/** The suites of the Hamiltonian family. */
public final class HamiltonianSuites {
    public static final List<Suite<?, ?>> ALL = List.of(
            new Suite<>(SymplecticQr.KIND, new SymplecticQrJudge(), EigenRelations.QR, SymplecticQrFaults.ALL),
            new Suite<>(SkewHamiltonianEigen.KIND, new SkewHamiltonianJudge(), EigenRelations.SKEW, EigenFaults.SKEW),
            new Suite<>(
                    HamiltonianEigen.KIND, new HamiltonianJudge(), EigenRelations.HAMILTONIAN, EigenFaults.HAMILTONIAN),
            new Suite<>(Riccati.KIND, new RiccatiJudge(), ControlRelations.RICCATI, ControlFaults.RICCATI),
            new Suite<>(StabilityRadius.KIND, new RadiusJudge(), ControlRelations.RADIUS, ControlFaults.RADIUS),
            new Suite<>(HInfinityNorm.KIND, new NormJudge(), ControlRelations.NORM, ControlFaults.NORM));

    private HamiltonianSuites() {}
}
