package org.pencilmark.linalg.invariant;

import static org.pencilmark.linalg.Blas.product;

import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.invariant.ScalarFunction;
import org.pencilmark.linalg.Exponential;
import org.pencilmark.linalg.Lu;

/** An analytic function of small square matrices. Its divided differences come from its values at block matrices. */
@FunctionalInterface
public interface MatrixFunction {
    Matrix at(Matrix l);

    /** (L - b I)^-1 L^k exp(a L). */
    static MatrixFunction of(ScalarFunction f) {
        Complex rate = f.rate();
        Complex pole = f.pole();
        return l -> {
            Matrix value = power(l, f.power());
            if (rate != null) {
                value = product(value, Exponential.of(l.times(rate)));
            }
            return pole == null
                    ? value
                    : Lu.of(l.minus(Tall.scalar(l.rows(), pole))).solve(value);
        };
    }

    /** The {@linkplain #dividedDifference(Matrix, Complex) divided difference} of f; for a power, by Horner's rule. */
    static Matrix dividedDifference(ScalarFunction f, Matrix l, Complex z) {
        if (!f.isMonomial()) {
            return of(f).dividedDifference(l, z);
        }
        Matrix sum = Matrices.zeros(l.rows(), l.rows());
        for (int k = 0; k < f.power(); k++) {
            Matrix term = Tall.scalar(l.rows(), ScalarFunction.monomial(k).at(z));
            sum = k == 0 ? term : product(sum, l).plus(term);
        }
        return sum;
    }

    static Matrix power(Matrix l, int exponent) {
        Matrix result = exponent == 0 ? Tall.scalar(l.rows(), Complex.ONE) : l;
        for (int k = 1; k < exponent; k++) {
            result = product(result, l);
        }
        return result;
    }

    /** The derivative at L in the direction D. */
    default Matrix derivative(Matrix l, Matrix d) {
        return corner(l, d, l);
    }

    /** (f(L) - f(z) I) (L - z I)^-1, without the division, so that z may be an eigenvalue of L. */
    default Matrix dividedDifference(Matrix l, Complex z) {
        return corner(l, Tall.scalar(l.rows(), Complex.ONE), Tall.scalar(l.rows(), z));
    }

    /** The top right block of f([L, D; 0, M]). It is linear in D, which is made too small to affect any scaling. */
    private Matrix corner(Matrix l, Matrix d, Matrix m) {
        int p = l.rows();
        double size = Math.max(l.maxAbs(), m.maxAbs());
        int shrink = (size == 0 ? 0 : Math.getExponent(size)) - Tall.exponent(d) - 60;
        return at(Matrices.blocks(l, d.scalb(shrink), Matrices.zeros(p, p), m))
                .block(0, p, p, 2 * p)
                .scalb(-shrink);
    }
}
