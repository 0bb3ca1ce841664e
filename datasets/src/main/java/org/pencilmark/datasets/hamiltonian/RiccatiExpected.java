package org.pencilmark.datasets.hamiltonian;

import org.pencilmark.api.Key;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Require;
import org.pencilmark.api.hamiltonian.Riccati;
import org.pencilmark.datasets.Expected;

/**
 * The stabilizing solution.
 *
 * @param condition the most by which a relative residual can grow into a relative error
 */
public record RiccatiExpected(@Key("X") Matrix x, double condition) implements Expected<Riccati> {
    @Override
    public void requireFits(Riccati problem) {
        Require.shape("X", x, problem.size(), problem.size());
        Require.positive("condition", condition);
    }
}
