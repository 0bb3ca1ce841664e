package org.pencilmark.datasets.polynomial;

import java.util.List;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Require;

/** Validates the lists of matrices in known answers. */
final class Shapes {
    private Shapes() {}

    static void require(String name, List<Matrix> matrices, int count, int order) {
        Require.that(
                matrices.size() == count, name + " must hold " + count + " matrices, but holds " + matrices.size());
        for (int k = 0; k < count; k++) {
            Require.shape(name + "[" + k + "]", matrices.get(k), order, order);
        }
    }
}
