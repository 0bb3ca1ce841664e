package org.pencilmark.datasets.polynomial;

import java.util.List;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Require;
import org.pencilmark.api.polynomial.Solvent;
import org.pencilmark.datasets.Expected;

/** The solvents, where they are unique. */
public record SolventExpected(List<Matrix> solvents) implements Expected<Solvent> {
    @Override
    public void requireFits(Solvent problem) {
        Require.matrices("solvents", solvents, problem.count(), problem.size());
    }
}
