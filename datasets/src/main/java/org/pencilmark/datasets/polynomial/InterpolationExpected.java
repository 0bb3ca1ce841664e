package org.pencilmark.datasets.polynomial;

import java.util.List;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Require;
import org.pencilmark.api.polynomial.BlockInterpolation;
import org.pencilmark.datasets.Expected;

/** The answer to a {@code block-interpolation} problem. */
public record InterpolationExpected(List<Matrix> coefficients) implements Expected<BlockInterpolation> {
    @Override
    public void requireFits(BlockInterpolation problem) {
        Require.matrices("coefficients", coefficients, problem.nodes().size(), problem.size());
    }
}
