package org.pencilmark.reference.textbook;

import static org.pencilmark.linalg.Blas.adjointProduct;
import static org.pencilmark.linalg.Blas.product;

import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Algebra;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Scales;

/** Householder's reflection H = I - tau v v*, which is Hermitian and unitary. */
record Reflector(Matrix v, double tau) {
    /** The H that keeps the entries of a column before k, and clears those after k. It is I if they are zero already. */
    static Reflector clearing(Matrix column, int k) {
        int n = column.rows();
        if (column.block(k + 1, n, 0, 1).maxAbs() == 0) {
            return new Reflector(Matrices.zeros(n, 1), 0);
        }
        Matrix x = Scales.normalized(Matrix.ofComplex(n, 1, (i, j) -> i < k ? Complex.ZERO : column.at(i, 0)));
        // With the phase of the leading entry, the sum cannot cancel.
        Complex head = x.at(k, 0).plus(Columns.phase(x.at(k, 0)).times(Norms.frobenius(x)));
        Matrix v = Matrix.ofComplex(n, 1, (i, j) -> i == k ? head : x.at(i, 0));
        return new Reflector(v, 2 / Algebra.inner(v, v).re());
    }

    /** H A. */
    Matrix fromLeft(Matrix a) {
        return a.minus(product(v.times(tau), adjointProduct(v, a)));
    }

    /** A H. */
    Matrix fromRight(Matrix a) {
        return a.minus(product(Columns.image(a, v).times(tau), v.adjoint()));
    }

    /** H A H for a Hermitian A, as an update of rank 2. */
    Matrix onHermitian(Matrix a) {
        Matrix p = Columns.image(a, v).times(tau);
        Matrix half = product(p.minus(v.times(Algebra.inner(v, p).re() * tau / 2)), v.adjoint());
        return a.minus(half.plus(half.adjoint()));
    }
}
