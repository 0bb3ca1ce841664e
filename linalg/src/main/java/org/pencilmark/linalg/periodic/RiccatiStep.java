package org.pencilmark.linalg.periodic;

import static org.pencilmark.linalg.Blas.product;

import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Blas;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Norms;

/**
 * One step of the periodic Riccati recursion: the best feedback u = -K x, given the cost X of the next state.
 *
 * @param closedLoop F = A - B K
 * @param controlCost K'RK
 */
public record RiccatiStep(Matrix a, Matrix closedLoop, Matrix controlCost) {
    public static RiccatiStep of(Matrix a, Matrix b, Matrix r, Matrix nextCost) {
        Matrix weighted = Blas.adjointProduct(b, nextCost);
        Matrix gain = Lu.of(r.plus(product(weighted, b))).solve(product(weighted, a));
        return new RiccatiStep(a, a.minus(product(b, gain)), product(gain.transpose(), r, gain));
    }

    /** The size of the terms of Q + K'RK + F'X_(k+1)F = E'X_kE, given the sizes of the two X. */
    public double sizeOfTerms(Matrix q, Matrix e, double size, double nextSize) {
        double loop = Norms.frobenius(closedLoop);
        return Norms.frobenius(q)
                + Norms.frobenius(controlCost)
                + (Norms.frobenius(a) + loop) * loop * nextSize
                + Math.pow(Norms.two(e), 2) * size;
    }
}
