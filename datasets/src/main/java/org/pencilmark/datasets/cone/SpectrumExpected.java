package org.pencilmark.datasets.cone;

import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Default;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Require;
import org.pencilmark.api.cone.ParetoSpectrum;
import org.pencilmark.datasets.Expected;

/**
 * What is known of a Pareto spectrum.
 *
 * @param eigenvectors one a column; they are not compared, since they need not be unique
 * @param whole false if there may be further eigenvalues
 */
public record SpectrumExpected(
        double[] eigenvalues,
        double[] radii,
        @Nullable Matrix eigenvectors,
        @Default("true") boolean whole) implements Expected<ParetoSpectrum>, KnownEigenvalues {

    @Override
    public void requireFits(ParetoSpectrum problem) {
        requireRadii();
        if (eigenvectors != null && eigenvalues.length > 0) {
            Require.shape("eigenvectors", eigenvectors, problem.size(), eigenvalues.length);
        }
    }
}
