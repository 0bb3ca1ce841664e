package org.pencilmark.datasets.textbook;

import org.pencilmark.api.Key;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Require;
import org.pencilmark.api.textbook.MatrixInverse;
import org.pencilmark.datasets.Expected;

/** The inverse of the form that is asked for. */
public record InverseExpected(@Key("X") Matrix x) implements Expected<MatrixInverse> {
    @Override
    public void requireFits(MatrixInverse problem) {
        Require.shape("X", x, problem.a().cols(), problem.a().rows());
    }
}
