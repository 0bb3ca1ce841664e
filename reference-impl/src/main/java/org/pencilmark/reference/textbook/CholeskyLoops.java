package org.pencilmark.reference.textbook;

import static org.pencilmark.linalg.Precision.EPS;

import java.util.function.IntToDoubleFunction;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Algebra;
import org.pencilmark.linalg.BreakdownException;

/** A = L L*, in the three orders of its loops. They differ in when each entry receives its updates. */
final class CholeskyLoops {
    enum Order {
        /** Row by row, each entry from one inner product. */
        INNER,
        /** Column by column, each from all the columns before it. */
        GAXPY,
        /** Each column, once it is done, updates all the columns after it. */
        OUTER,
        /** As {@link #OUTER}, but a pivot at rounding level gives a zero column. */
        SEMIDEFINITE
    }

    private final Tableau l;
    private final int n;

    private CholeskyLoops(Matrix a) {
        n = a.rows();
        l = new Tableau(Algebra.band(a, n, 0));
    }

    static Matrix factor(Matrix a, Order order) {
        CholeskyLoops loops = new CholeskyLoops(a);
        switch (order) {
            case INNER -> loops.inner();
            case GAXPY -> loops.gaxpy();
            case OUTER -> loops.outer(k -> Double.NEGATIVE_INFINITY);
            case SEMIDEFINITE -> loops.outer(k -> a.rows() * EPS * a.at(k, k).re());
        }
        return loops.l.toMatrix();
    }

    private void inner() {
        for (int i = 0; i < n; i++) {
            for (int j = 0; j <= i; j++) {
                for (int k = 0; k < j; k++) {
                    update(i, j, k);
                }
                finish(i, j);
            }
        }
    }

    private void gaxpy() {
        for (int j = 0; j < n; j++) {
            for (int k = 0; k < j; k++) {
                updateColumn(j, k);
            }
            for (int i = j; i < n; i++) {
                finish(i, j);
            }
        }
    }

    private void outer(IntToDoubleFunction negligible) {
        for (int k = 0; k < n; k++) {
            boolean dependent = l.at(k, k).re() <= negligible.applyAsDouble(k);
            for (int i = k; i < n; i++) {
                if (dependent) {
                    l.set(i, k, Complex.ZERO);
                } else {
                    finish(i, k);
                }
            }
            for (int j = k + 1; j < n; j++) {
                updateColumn(j, k);
            }
        }
    }

    private void updateColumn(int j, int k) {
        for (int i = j; i < n; i++) {
            update(i, j, k);
        }
    }

    private void update(int i, int j, int k) {
        l.subtract(i, j, l.at(i, k).times(l.at(j, k).conjugate()));
    }

    private void finish(int i, int j) {
        double pivot = l.at(j, j).re();
        if (!(pivot > 0)) {
            throw new BreakdownException("the matrix is not positive definite");
        }
        l.set(i, j, i == j ? Complex.of(Math.sqrt(pivot)) : l.at(i, j).dividedBy(pivot));
    }
}
