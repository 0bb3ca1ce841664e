package org.pencilmark.datasets.pencil;

import org.jspecify.annotations.Nullable;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Default;
import org.pencilmark.api.pencil.GeneralizedEigen;
import org.pencilmark.datasets.Expected;

/** What is known of the eigenvalues of a pencil. */
public record GeneralizedEigenExpected(
        @Nullable ComplexVector alpha,
        @Nullable ComplexVector beta,
        @Default("false") boolean singular) implements Expected<GeneralizedEigen>, KnownSpectrum {
    static final GeneralizedEigenExpected SINGULAR = new GeneralizedEigenExpected(null, null, true);

    public GeneralizedEigenExpected(ComplexVector alpha, ComplexVector beta) {
        this(alpha, beta, false);
    }

    @Override
    public void requireFits(GeneralizedEigen problem) {
        requireCount(problem.size());
    }
}
