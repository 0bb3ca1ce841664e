package org.pencilmark.datasets.textbook;

import org.pencilmark.api.Matrix;
import org.pencilmark.api.Require;
import org.pencilmark.api.textbook.LinearSystem;
import org.pencilmark.datasets.Expected;

/** The solution, or the shortest least-squares solution. */
public record SystemExpected(Matrix x) implements Expected<LinearSystem> {
    @Override
    public void requireFits(LinearSystem problem) {
        Require.shape("x", x, problem.a().cols(), problem.b().cols());
    }
}
