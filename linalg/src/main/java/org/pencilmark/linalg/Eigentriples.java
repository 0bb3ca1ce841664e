package org.pencilmark.linalg;

import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrix;

/** The eigenvalues of a matrix of order 1 or more, with unit vectors for which A x = lambda x and y* A = lambda y*. */
public record Eigentriples(ComplexVector values, Matrix right, Matrix left) {

    public static Eigentriples of(Matrix a) {
        Geev call = Geev.balanced(a, true, true);
        return new Eigentriples(call.values(), call.right(), call.left());
    }

    /** y* x for one eigenvalue. Its modulus is the reciprocal of that value's condition number. */
    public Complex overlap(int index) {
        return Algebra.inner(left.column(index), right.column(index));
    }
}
