package org.pencilmark.datasets.hamiltonian;

import org.jspecify.annotations.Nullable;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Key;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Require;
import org.pencilmark.api.hamiltonian.HamiltonianEigen;
import org.pencilmark.datasets.Expected;

/**
 * What is known of a Hamiltonian matrix.
 *
 * @param eigenvalues all 2n, in any order
 * @param conditions the condition number of each eigenvalue
 * @param imaginary how many lie on the imaginary axis; given only where those are simple
 * @param x an orthonormal basis of the stable subspace
 */
public record HamiltonianExpected(
        @Nullable ComplexVector eigenvalues,
        double @Nullable [] conditions,
        @Nullable Integer imaginary,
        @Key("X") @Nullable Matrix x,
        @Nullable Double subspaceCondition)
        implements Expected<HamiltonianEigen> {

    @Override
    public void requireFits(HamiltonianEigen problem) {
        Require.that(
                (eigenvalues == null) == (conditions == null), "eigenvalues and conditions must be given together");
        Require.that((x == null) == (subspaceCondition == null), "X and subspaceCondition must be given together");
        if (eigenvalues != null && conditions != null) {
            SkewHamiltonianExpected.requireSpectrum(eigenvalues, conditions, problem.size());
        }
        if (x != null && subspaceCondition != null) {
            Require.shape("X", x, 2 * problem.size(), problem.size());
            Require.positive("subspaceCondition", subspaceCondition);
        }
    }
}
