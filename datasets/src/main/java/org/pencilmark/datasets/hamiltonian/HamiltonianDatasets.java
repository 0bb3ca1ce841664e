package org.pencilmark.datasets.hamiltonian;

import java.util.List;
import org.pencilmark.api.hamiltonian.HInfinityNorm;
import org.pencilmark.api.hamiltonian.HamiltonianEigen;
import org.pencilmark.api.hamiltonian.Riccati;
import org.pencilmark.api.hamiltonian.SkewHamiltonianEigen;
import org.pencilmark.api.hamiltonian.StabilityRadius;
import org.pencilmark.api.hamiltonian.SymplecticQr;
import org.pencilmark.datasets.Dataset;

/** The datasets of the Hamiltonian family. */
public final class HamiltonianDatasets {
    public static final Dataset<SymplecticQr> QR = new Dataset<>(
                    SymplecticQr.KIND,
                    SymplecticQrExpected.class,
                    SymplecticQrGenerators.ALL,
                    SymplecticQrGenerators.BENCHMARKS)
            .besidePeers("aspect-2-128");

    public static final Dataset<SkewHamiltonianEigen> SKEW = new Dataset<>(
            SkewHamiltonianEigen.KIND,
            SkewHamiltonianExpected.class,
            SkewHamiltonianGenerators.ALL,
            SkewHamiltonianGenerators.BENCHMARKS);

    public static final Dataset<HamiltonianEigen> EIGEN = new Dataset<>(
                    HamiltonianEigen.KIND,
                    HamiltonianExpected.class,
                    HamiltonianGenerators.ALL,
                    HamiltonianGenerators.BENCHMARKS)
            .besidePeers("gaussian-200");

    public static final Dataset<Riccati> RICCATI = new Dataset<>(
                    Riccati.KIND, RiccatiExpected.class, RiccatiGenerators.ALL, RiccatiGenerators.BENCHMARKS)
            .besidePeers("control-64");

    public static final Dataset<StabilityRadius> RADIUS = new Dataset<>(
                    StabilityRadius.KIND,
                    RadiusExpected.class,
                    SystemGenerators.RADIUS,
                    SystemGenerators.RADIUS_BENCHMARKS)
            .besidePeers("gaussian-40");

    public static final Dataset<HInfinityNorm> NORM = new Dataset<>(
                    HInfinityNorm.KIND, NormExpected.class, SystemGenerators.NORM, SystemGenerators.NORM_BENCHMARKS)
            .besidePeers("damped-40");

    public static final List<Dataset<?>> ALL = List.of(QR, SKEW, EIGEN, RICCATI, RADIUS, NORM);

    private HamiltonianDatasets() {}
}
