package org.pencilmark.datasets.textbook;

import org.pencilmark.api.Require;
import org.pencilmark.api.textbook.Subspace;
import org.pencilmark.datasets.Expected;

/** The dimension of the subspace. */
public record SubspaceExpected(int dimension) implements Expected<Subspace> {
    @Override
    public void requireFits(Subspace problem) {
        Require.within("dimension", dimension, 0, problem.ambientDimension());
    }
}
