package org.pencilmark.reference.singular;

import static org.pencilmark.linalg.Blas.adjointProduct;
import static org.pencilmark.linalg.Blas.product;

import java.util.function.ToDoubleFunction;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Eigentriples;
import org.pencilmark.linalg.Orders;

/** An eigenvalue of M Delta, with the vectors for which d lambda = z* dDelta x. At a defective one, z is zero. */
record Sensitivity(Matrix delta, Complex lambda, Matrix x, Matrix z) {
    /** Below this y* x, the derivative would overflow. */
    private static final double DEFECTIVE = 1e-100;

    static Sensitivity ofLargest(Matrix m, Matrix delta) {
        return of(m, delta, Complex::abs);
    }

    static Sensitivity ofNearest(Matrix m, Matrix delta, Complex target) {
        return of(m, delta, lambda -> -lambda.minus(target).abs());
    }

    /** Follows the eigenvalue of the highest merit. */
    static Sensitivity of(Matrix m, Matrix delta, ToDoubleFunction<Complex> merit) {
        Eigentriples triples = Eigentriples.of(product(m, delta));
        int best =
                Orders.descending(triples.values().stream().mapToDouble(merit).toArray())[0];
        Complex overlap = triples.overlap(best).conjugate();
        Matrix y = triples.left()
                .column(best)
                .times(overlap.abs() < DEFECTIVE ? Complex.ZERO : Complex.ONE.dividedBy(overlap));
        return new Sensitivity(
                delta, triples.values().get(best), triples.right().column(best), adjointProduct(m, y));
    }

    /** The change of Delta that moves lambda fastest in a direction of the complex plane. */
    Matrix gradient(Complex direction) {
        return Frobenius.outer(direction.isZero() ? direction : direction.dividedBy(direction.abs()), z, x);
    }
}
