package org.pencilmark.datasets.textbook;

import org.pencilmark.api.Key;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Require;
import org.pencilmark.api.textbook.MatrixFunction;
import org.pencilmark.datasets.Expected;

/** The value of the function. */
public record FunctionExpected(@Key("F") Matrix f) implements Expected<MatrixFunction> {
    @Override
    public void requireFits(MatrixFunction problem) {
        Require.shape("F", f, problem.size(), problem.size());
    }
}
