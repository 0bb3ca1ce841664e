package org.pencilmark.reference.textbook;

import java.util.stream.IntStream;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Algebra;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.Orders;
import org.pencilmark.linalg.Triangular;
import org.pencilmark.linalg.Vectors;

/** Gaussian elimination on [A B], with A square: row i of L [U Y] is row {@code permutation[i]} of [A B]. */
record Elimination(Matrix l, Matrix u, Matrix y, int[] permutation) {
    /** Rows are exchanged if the pivot is below a share of the largest entry under it. */
    enum Pivoting {
        NONE(0),
        THRESHOLD(0.1),
        PARTIAL(1);

        private final double share;

        Pivoting(double share) {
            this.share = share;
        }
    }

    static Elimination of(Matrix a, Pivoting pivoting) {
        return of(a, Matrices.zeros(a.rows(), 0), pivoting);
    }

    static Elimination of(Matrix a, Matrix b, Pivoting pivoting) {
        int n = a.rows();
        Tableau t = new Tableau(Matrices.sideBySide(a, b));
        int[] order = IntStream.range(0, n).toArray();
        for (int k = 0; k < n; k++) {
            int largest = largestFrom(k, t);
            int pivot = t.at(k, k).abs() < pivoting.share * t.at(largest, k).abs() ? largest : k;
            t.swapRows(k, pivot);
            int displaced = order[k];
            order[k] = order[pivot];
            order[pivot] = displaced;
            for (int i = k + 1; i < n; i++) {
                t.set(i, k, eliminate(t, i, k));
            }
        }
        Matrix all = t.toMatrix();
        Matrix square = all.columns(0, n);
        return new Elimination(
                Algebra.band(square, n, -1).plus(Matrices.identity(n)),
                Triangular.upperPart(square),
                all.columns(n, all.cols()),
                order);
    }

    /** A^-1 B by the method of Gauss and Jordan, which also eliminates above each pivot. */
    static Matrix jordan(Matrix a, Matrix b) {
        int n = a.rows();
        Tableau t = new Tableau(Matrices.sideBySide(a, b));
        for (int k = 0; k < n; k++) {
            t.swapRows(k, largestFrom(k, t));
            for (int i = 0; i < n; i++) {
                if (i != k) {
                    eliminate(t, i, k);
                }
            }
            if (t.at(k, k).isZero()) {
                throw new BreakdownException("pivot " + k + " is zero");
            }
        }
        return Matrix.ofComplex(n, b.cols(), (i, j) -> t.at(i, n + j).dividedBy(t.at(i, i)));
    }

    /** A^-1 B, by substitution forward and back. */
    Matrix solve(Matrix b) {
        return Triangular.solveUpper(u, Triangular.solveLower(l, b.selectRows(permutation)));
    }

    /** Subtracts from row i the multiple of row k that would clear column k, and returns that multiple. */
    private static Complex eliminate(Tableau t, int i, int k) {
        if (t.at(i, k).isZero()) {
            return Complex.ZERO;
        }
        if (t.at(k, k).isZero()) {
            throw new BreakdownException("pivot " + k + " is zero");
        }
        Complex multiple = t.at(i, k).dividedBy(t.at(k, k));
        t.subtractRow(i, multiple, k, k + 1);
        return multiple;
    }

    private static int largestFrom(int k, Tableau t) {
        return k
                + Orders.descending(Vectors.of(t.rows() - k, i -> t.at(k + i, k).abs()))[0];
    }
}
