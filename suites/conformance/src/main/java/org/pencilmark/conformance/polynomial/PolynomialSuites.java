package org.pencilmark.conformance.polynomial;

import java.util.List;
import org.pencilmark.api.polynomial.BlockInterpolation;
import org.pencilmark.api.polynomial.PolynomialInverse;
import org.pencilmark.api.polynomial.Solvent;
import org.pencilmark.api.polynomial.SpectralFactors;
import org.pencilmark.conformance.judge.Suite;

/** The suites of the polynomial family. */
public final class PolynomialSuites {
    public static final List<Suite<?, ?>> ALL = List.of(
            new Suite<>(Solvent.KIND, new SolventJudge(), PolynomialRelations.SOLVENT, PolynomialFaults.SOLVENT),
            new Suite<>(
                    SpectralFactors.KIND, new FactorsJudge(), PolynomialRelations.FACTORS, PolynomialFaults.FACTORS),
            new Suite<>(
                    PolynomialInverse.KIND, new InverseJudge(), PolynomialRelations.INVERSE, PolynomialFaults.INVERSE),
            new Suite<>(
                    BlockInterpolation.KIND,
                    new InterpolationJudge(),
                    PolynomialRelations.INTERPOLATION,
                    PolynomialFaults.INTERPOLATION));

    private PolynomialSuites() {}
}
