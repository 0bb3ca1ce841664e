package org.pencilmark.datasets.complementarity;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Require;

/** The solutions that a complementarity case lists. */
public interface KnownSolutions {

    /** The only solution. */
    double @Nullable [] x();

    /** All the solutions, one a column. */
    @Nullable
    Matrix solutions();

    /** Every solution, or nothing if they are not known. */
    default List<double[]> all() {
        double[] only = x();
        Matrix several = solutions();
        if (only != null) {
            return List.of(only);
        }
        return several == null ? List.of() : List.of(several.transpose().toRows());
    }

    /** Requires that the solutions are real and have n entries. */
    default void requireOrder(int n) {
        double[] only = x();
        Matrix several = solutions();
        if (only != null) {
            Require.length("x", only, n);
        }
        if (several != null) {
            Require.real("solutions", several, n, several.cols());
        }
    }
}
