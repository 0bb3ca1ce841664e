package org.pencilmark.reference.pencil;

import static org.pencilmark.linalg.Blas.adjointProduct;

import java.util.List;
import java.util.Random;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Qr;

/**
 * Implicit repeated squaring (IRS; Malyshev 1989, Bai, Demmel and Gu 1997): a pencil (A_p, B_p) with A_p^-1 B_p equal to
 * (A^-1 B)^(2^p), found without an inverse.
 */
public record RepeatedSquaring(Matrix a, Matrix b) {
    /** Squares p times, at one QR of order 2n x n each. */
    public static RepeatedSquaring of(Matrix a, Matrix b, int p) {
        int n = a.rows();
        RepeatedSquaring pencil = new RepeatedSquaring(a, b);
        for (int step = 0; step < p; step++) {
            Matrix q = Qr.of(Matrices.stacked(pencil.b, pencil.a.negate())).fullQ();
            pencil = new RepeatedSquaring(
                    adjointProduct(q.block(0, n, n, 2 * n), pencil.a),
                    adjointProduct(q.block(n, 2 * n, n, 2 * n), pencil.b));
        }
        return pencil;
    }

    /** GRURV of (A_p + B_p)^-1 A_p, which tends to the projector for the eigenvalues outside the unit circle. */
    public RandomizedUrv projector(Random random) {
        return RandomizedUrv.grurv(
                List.of(RandomizedUrv.Factor.inverseOf(a.plus(b)), RandomizedUrv.Factor.of(a)), random);
    }
}
