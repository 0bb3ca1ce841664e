package org.pencilmark.datasets.pencil;

import java.util.List;
import org.pencilmark.api.pencil.GeneralizedEigen;
import org.pencilmark.api.pencil.JordanStructure;
import org.pencilmark.api.pencil.PencilDiagonalization;
import org.pencilmark.api.pencil.PolynomialEigen;
import org.pencilmark.api.pencil.StandardEigen;
import org.pencilmark.datasets.Dataset;

/** The datasets of the pencil family. */
public final class PencilDatasets {
    public static final Dataset<StandardEigen> STANDARD = new Dataset<>(
                    StandardEigen.KIND,
                    StandardEigenExpected.class,
                    StandardEigenGenerators.ALL,
                    StandardEigenGenerators.BENCHMARKS)
            .besidePeers("gaussian-200", "symmetric-200");
    public static final Dataset<GeneralizedEigen> GENERALIZED = new Dataset<>(
                    GeneralizedEigen.KIND,
                    GeneralizedEigenExpected.class,
                    GeneralizedEigenGenerators.ALL,
                    GeneralizedEigenGenerators.BENCHMARKS)
            .besidePeers("gaussian-300", "definite-128");
    public static final Dataset<PolynomialEigen> POLYNOMIAL = new Dataset<>(
                    PolynomialEigen.KIND,
                    PolynomialEigenExpected.class,
                    PolynomialEigenGenerators.ALL,
                    PolynomialEigenGenerators.BENCHMARKS)
            .besidePeers("gaussian-64");
    public static final Dataset<PencilDiagonalization> DIAGONALIZATION = new Dataset<>(
            PencilDiagonalization.KIND,
            DiagonalizationExpected.class,
            DiagonalizationGenerators.ALL,
            DiagonalizationGenerators.BENCHMARKS);
    public static final Dataset<JordanStructure> JORDAN = new Dataset<>(
            JordanStructure.KIND, JordanExpected.class, JordanGenerators.ALL, JordanGenerators.BENCHMARKS);

    public static final List<Dataset<?>> ALL = List.of(STANDARD, GENERALIZED, POLYNOMIAL, DIAGONALIZATION, JORDAN);

    private PencilDatasets() {}
}
