package org.pencilmark.reference.cone;

import java.util.Optional;
import java.util.stream.IntStream;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.reference.complementarity.NonNegativeLeastSquares;

/** The points v with G v &ge; h and E v = f, for data of moderate size. */
record Polyhedron(Matrix g, double[] h, Matrix e, double[] f) {
    /** Widens each inequality, since those that can hold only as equations may contradict each other by rounding. */
    private static final double ROOM = 1e-8;

    /** Empty if there is none. */
    Optional<double[]> anyPoint() {
        return shortest(Matrices.stacked(g, e, e.negate()), Vectors.concat(h, Vectors.concat(f, Vectors.times(f, -1))));
    }

    /**
     * The shortest v with G v &ge; h, by least distance programming (Lawson and Hanson 1974). The residual of the
     * nonnegative fit of (0, 1) by the columns of [G h]' is a multiple of (v, -1), and vanishes if there is no such v.
     */
    static Optional<double[]> shortest(Matrix g, double[] h) {
        double[] v = NonNegativeLeastSquares.shortest(g, Vectors.map(h, bound -> bound - ROOM))
                .v();
        double[] values = g.times(v);
        return IntStream.range(0, h.length).allMatch(i -> values[i] >= h[i] - Math.sqrt(ROOM))
                ? Optional.of(v)
                : Optional.empty();
    }
}
