package org.pencilmark.datasets.periodic;

import java.util.List;
import org.pencilmark.api.Key;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Require;
import org.pencilmark.api.periodic.PeriodicRiccati;
import org.pencilmark.datasets.Expected;

/**
 * The known solution of a periodic Riccati equation.
 *
 * @param condition the most by which a relative residual can grow into a relative error
 */
public record PeriodicRiccatiExpected(@Key("X") List<Matrix> x, double condition) implements Expected<PeriodicRiccati> {
    @Override
    public void requireFits(PeriodicRiccati problem) {
        Require.matrices("X", x, problem.period(), problem.size());
        Require.positive("condition", condition);
    }
}
