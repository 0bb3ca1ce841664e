package org.pencilmark.datasets.polynomial;

import java.util.List;
import org.pencilmark.api.polynomial.BlockInterpolation;
import org.pencilmark.api.polynomial.PolynomialInverse;
import org.pencilmark.api.polynomial.Solvent;
import org.pencilmark.api.polynomial.SpectralFactors;
import org.pencilmark.datasets.Dataset;

/** The datasets of the polynomial family. */
public final class PolynomialDatasets {
    public static final Dataset<Solvent> SOLVENT =
            new Dataset<>(Solvent.KIND, SolventExpected.class, SolventGenerators.ALL, SolventGenerators.BENCHMARKS);
    public static final Dataset<SpectralFactors> FACTORS = new Dataset<>(
            SpectralFactors.KIND, FactorsExpected.class, FactorGenerators.ALL, FactorGenerators.BENCHMARKS);
    public static final Dataset<PolynomialInverse> INVERSE = new Dataset<>(
            PolynomialInverse.KIND, InverseExpected.class, InverseGenerators.ALL, InverseGenerators.BENCHMARKS);
    public static final Dataset<BlockInterpolation> INTERPOLATION = new Dataset<>(
            BlockInterpolation.KIND,
            InterpolationExpected.class,
            InterpolationGenerators.ALL,
            InterpolationGenerators.BENCHMARKS);

    public static final List<Dataset<?>> ALL = List.of(SOLVENT, FACTORS, INVERSE, INTERPOLATION);

    private PolynomialDatasets() {}
}
