package org.pencilmark.datasets.polynomial;

import java.util.List;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Require;
import org.pencilmark.api.polynomial.SpectralFactors;
import org.pencilmark.datasets.Expected;

/** The only answer to a {@code spectral-factors} problem. */
public record FactorsExpected(List<Matrix> factors) implements Expected<SpectralFactors> {
    @Override
    public void requireFits(SpectralFactors problem) {
        Require.matrices("factors", factors, problem.coefficients().size() - 1, problem.size());
    }
}
