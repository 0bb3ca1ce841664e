package org.pencilmark.datasets.textbook;

import org.pencilmark.api.Key;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Require;
import org.pencilmark.api.textbook.SylvesterEquation;
import org.pencilmark.datasets.Expected;

/** The unique solution. */
public record SylvesterExpected(@Key("X") Matrix x) implements Expected<SylvesterEquation> {
    @Override
    public void requireFits(SylvesterEquation problem) {
        Require.shape("X", x, problem.a().rows(), problem.b().rows());
    }
}
