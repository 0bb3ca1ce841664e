package org.pencilmark.datasets.pencil;

import org.jspecify.annotations.Nullable;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Default;
import org.pencilmark.api.pencil.PolynomialEigen;
import org.pencilmark.datasets.Expected;

/**
 * What is known of the eigenvalues of a matrix polynomial.
 *
 * @param infiniteBlocks the sizes of the Jordan blocks at infinity, descending
 */
public record PolynomialEigenExpected(
        @Nullable ComplexVector alpha,
        @Nullable ComplexVector beta,
        int @Nullable [] infiniteBlocks,
        @Default("false") boolean singular)
        implements Expected<PolynomialEigen>, KnownSpectrum {
    static final PolynomialEigenExpected SINGULAR = new PolynomialEigenExpected(null, null, null, true);

    public PolynomialEigenExpected(ComplexVector alpha, ComplexVector beta) {
        this(alpha, beta, null, false);
    }

    @Override
    public void requireFits(PolynomialEigen problem) {
        int count = problem.size() * problem.degree();
        requireCount(count);
        if (infiniteBlocks != null) {
            JordanExpected.requireBlocks("infiniteBlocks", infiniteBlocks, count);
        }
    }
}
