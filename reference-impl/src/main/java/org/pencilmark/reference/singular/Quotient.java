package org.pencilmark.reference.singular;

import org.pencilmark.api.Matrix;
import java.util.OptionalDouble;
import org.pencilmark.linalg.Triangular;

/**
 * A rough copy of C = E F^-1, which steers hyperbolic rotations and never enters the answer.
 *
 * <p>Plane rotations keep |C|_F, and it is least once C is diagonal. But the hyperbolic rotation that diagonalizes a
 * 2 x 2 block can lengthen the rest of its two columns. From an order of about 200, a sweep can add more in this way than
 * it removes. The rotation that makes the whole columns orthogonal always shortens them (Veselic 1993).
 */
final class Quotient {
    /**
     * Over k, the share by which a step may raise the sum of squares of its columns. It is positive so that the small
     * rotations of the last sweeps always pass, however inaccurate this copy is.
     */
    private static final double SLACK = 0.1;

    private final double[][] c;

    Quotient(double[][] e, double[][] f) {
        c = Triangular.solveLower(Matrix.ofRows(f).transpose(), Matrix.ofRows(e).transpose())
                .transpose()
                .toRows();
    }

    /** If a hyperbolic rotation would lengthen columns i and i + 1, the tangent of the one that shortens them most. */
    OptionalDouble betterTangent(int i, Rotation proposed) {
        double squares = 0;
        double inner = 0;
        for (int k = 0; k <= i + 1; k++) {
            double[] row = c[k];
            squares += row[i] * row[i] + row[i + 1] * row[i + 1];
            inner += row[i] * row[i + 1];
        }
        double overlap = 2 * inner / squares;
        double growth =
                proposed.s() * proposed.s() + proposed.c() * proposed.c() + 2 * proposed.s() * proposed.c() * overlap;
        return growth > 1 + SLACK / c.length && Math.abs(overlap) < 1
                ? OptionalDouble.of(-overlap / (1 + Math.sqrt((1 - overlap) * (1 + overlap))))
                : OptionalDouble.empty();
    }

    void follow(ProductStep step, int i) {
        step.left().turnRows(c, i, i);
        step.right().turnColumns(c, i);
        c[i + 1][i] = 0;
    }
}
