package org.pencilmark.reference.singular;

import java.util.OptionalDouble;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Triangular;

/**
 * A rough copy of C = E F^-1, which steers hyperbolic rotations and never enters the answer.
 *
 * <p>Plane rotations keep |C|_F, and it is least once C is diagonal. But the hyperbolic rotation that diagonalizes a
 * 2 x 2 block can lengthen the rest of its two columns. From an order of about 200, a sweep can add more in this way than
 * it removes. A rotation towards making the whole columns orthogonal always shortens them.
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

    /** If a hyperbolic rotation would lengthen columns i and i + 1, the tangent of one that shortens them. */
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
        if (!(growth > 1 + SLACK / c.length && Math.abs(overlap) < 1)) {
            return OptionalDouble.empty();
        }
        double orthogonalizing = Math.abs(overlap) / (1 + Math.sqrt((1 - overlap) * (1 + overlap)));
        // Going further than the proposed angle would inflate H where C is graded.
        double tangent = Math.abs(proposed.s() / proposed.c());
        return OptionalDouble.of(-Math.copySign(Math.min(orthogonalizing, Math.min(tangent, 1 / tangent)), overlap));
    }

    void follow(ProductStep step, int i) {
        step.left().turnRows(c, i, i);
        step.right().turnColumns(c, i);
        c[i + 1][i] = 0;
    }
}
