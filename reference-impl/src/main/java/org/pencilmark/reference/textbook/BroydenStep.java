package org.pencilmark.reference.textbook;

import static org.pencilmark.linalg.Blas.adjointProduct;
import static org.pencilmark.linalg.Blas.product;

import java.util.function.UnaryOperator;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Algebra;
import org.pencilmark.linalg.Kronecker;

/** The steps of Broyden's (1965) method for f(X) = 0, which keeps an estimate B of the inverse Jacobian. */
final class BroydenStep implements UnaryOperator<Matrix> {
    static final Budget BUDGET = Budget.of(1000);

    private final UnaryOperator<Matrix> f;
    private Matrix inverse;

    /** Starts with a multiple of the identity as B. */
    BroydenStep(UnaryOperator<Matrix> f, int unknowns, double multiple) {
        this.f = f;
        inverse = Matrices.identity(unknowns).times(multiple);
    }

    @Override
    public Matrix apply(Matrix x) {
        Matrix before = Kronecker.vec(f.apply(x));
        Matrix s = Columns.image(inverse, before).negate();
        Matrix next = x.plus(Kronecker.unvec(s, x.rows()));
        Matrix predicted = Columns.image(inverse, Kronecker.vec(f.apply(next)).minus(before));
        Complex overlap = Algebra.inner(s, predicted);
        if (!overlap.isZero()) {
            inverse = inverse.plus(
                    product(s.minus(predicted).times(Complex.ONE.dividedBy(overlap)), adjointProduct(s, inverse)));
        }
        return next;
    }
}
