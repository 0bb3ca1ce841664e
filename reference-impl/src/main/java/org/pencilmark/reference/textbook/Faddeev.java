package org.pencilmark.reference.textbook;

import static org.pencilmark.linalg.Blas.adjointProduct;
import static org.pencilmark.linalg.Blas.product;

import java.util.ArrayList;
import java.util.List;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Algebra;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Orders;

/**
 * The recurrence of Faddeev and Leverrier: B_0 = I, c_k = -trace(M B_(k-1)) / k and B_k = M B_(k-1) + c_k I. The c_k are
 * the coefficients of the characteristic polynomial. It costs O(n^4), and loses accuracy quickly as n grows.
 */
public final class Faddeev {
    private final List<Matrix> b = new ArrayList<>();
    private final List<Complex> c = new ArrayList<>(List.of(Complex.ONE));

    private Faddeev(Matrix m, int steps) {
        b.add(Matrices.identity(m.rows()));
        for (int k = 1; k <= steps; k++) {
            Matrix next = product(m, b.get(k - 1));
            c.add(Algebra.trace(next).dividedBy(-k));
            b.add(Algebra.shifted(next, c.get(k).negate()));
        }
    }

    /** -B_(n-1) / c_n. */
    public static Matrix inverse(Matrix a) {
        return new Faddeev(a, a.rows()).quotient(a.rows());
    }

    /** Decell's (1965) Moore-Penrose inverse of a matrix of known rank, from the recurrence for A A*. */
    public static Matrix pseudoinverse(Matrix a, int rank) {
        return rank == 0 ? a.adjoint() : adjointProduct(a, new Faddeev(product(a, a.adjoint()), rank).quotient(rank));
    }

    /** Gower's (1980) group inverse of a matrix of known rank r: -A (B_(r-2) - c_(r-1) B_(r-1) / c_r) / c_r. */
    public static Matrix groupInverse(Matrix a, int rank) {
        if (rank == 0) {
            return a;
        }
        Faddeev steps = new Faddeev(a, rank);
        Matrix sum = steps.quotient(rank).times(steps.c.get(rank - 1));
        return product(a, rank == 1 ? sum : sum.plus(steps.b.get(rank - 2))).times(steps.minusReciprocal(rank));
    }

    /** A unit eigenvector for a simple eigenvalue: the longest column of the adjugate of lambda I - A. */
    public static Matrix eigenvector(Matrix a, Complex lambda) {
        Matrix adjugate = new Faddeev(a, a.rows() - 1)
                .b.stream().reduce((sum, next) -> sum.times(lambda).plus(next)).orElseThrow();
        return Columns.unit(adjugate.column(Orders.descending(Norms.ofColumns(adjugate))[0]));
    }

    private Matrix quotient(int k) {
        return b.get(k - 1).times(minusReciprocal(k));
    }

    private Complex minusReciprocal(int k) {
        if (c.get(k).isZero()) {
            throw new BreakdownException("coefficient " + k + " of the characteristic polynomial is zero");
        }
        return Complex.of(-1).dividedBy(c.get(k));
    }
}
