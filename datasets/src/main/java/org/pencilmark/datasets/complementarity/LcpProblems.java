package org.pencilmark.datasets.complementarity;

import static org.pencilmark.linalg.Blas.product;

import org.pencilmark.api.Matrix;
import org.pencilmark.api.Status;
import org.pencilmark.api.complementarity.Lcp;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Gallery;
import org.pencilmark.linalg.Vectors;

/** Named linear complementarity problems of any size. */
public final class LcpProblems {
    /** Up to this order, 2^n pivots are within any reasonable budget. */
    private static final int AFFORDABLE = 12;

    private LcpProblems() {}

    /** Murty's (1978) problem: M is unit lower triangular with 2 below the diagonal, and q = -e. */
    public static Case<Lcp> murty(int n) {
        return withFirstUnitSolution(murtyMatrix(n));
    }

    /** Fathi's (1979) problem: M = L L' with Murty's L, and q = -e. */
    public static Case<Lcp> fathi(int n) {
        Matrix l = murtyMatrix(n);
        return withFirstUnitSolution(product(l, l.transpose())).tagged("positive-definite");
    }

    /** A membrane on a square grid with so many points a side, pushed up in the middle and down elsewhere onto a floor. */
    public static Case<Lcp> obstacle(int side) {
        double h = 1.0 / (side + 1);
        double[] q = Vectors.of(side * side, k -> {
            int row = k / side;
            double distance = Math.hypot((row + 1) * h - 0.5, (k % side + 1) * h - 0.4);
            return h * h * (distance < 0.2 ? -12 : 4);
        });
        return Case.of(Lcp.KIND, new Lcp(Gallery.fivePoint(side), q))
                .tagged("m-matrix", "p-matrix", "positive-definite", "positive-semidefinite")
                .expecting(Status.SOLVED);
    }

    private static Matrix murtyMatrix(int n) {
        return Matrix.of(n, n, (i, j) -> i > j ? 2 : i == j ? 1 : 0);
    }

    private static Case<Lcp> withFirstUnitSolution(Matrix m) {
        int n = m.rows();
        return Case.of(Lcp.KIND, new Lcp(m, Vectors.filled(n, -1)))
                .tagged("p-matrix", "positive-semidefinite")
                .taggedIf(n > AFFORDABLE, "exponential-pivoting")
                .expecting(LcpExpected.only(Vectors.unit(n, 0)));
    }
}
