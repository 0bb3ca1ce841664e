package org.pencilmark.datasets.hamiltonian;

import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Require;
import org.pencilmark.api.hamiltonian.SkewHamiltonianEigen;
import org.pencilmark.datasets.Expected;

/**
 * All 2n eigenvalues, in any order.
 *
 * @param conditions the norm of the spectral projector of each
 */
public record SkewHamiltonianExpected(ComplexVector eigenvalues, double[] conditions)
        implements Expected<SkewHamiltonianEigen> {
    @Override
    public void requireFits(SkewHamiltonianEigen problem) {
        requireSpectrum(eigenvalues, conditions, problem.size());
    }

    static void requireSpectrum(ComplexVector eigenvalues, double[] conditions, int n) {
        Require.length("eigenvalues", eigenvalues, 2 * n);
        Require.length("conditions", conditions, 2 * n);
    }
}
