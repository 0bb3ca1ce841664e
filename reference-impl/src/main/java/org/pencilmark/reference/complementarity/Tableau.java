package org.pencilmark.reference.complementarity;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.complementarity.Lcp;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Vectors;

/**
 * The equations w - M x - d z = q, solved for a basis of n of their variables. Variable i is w_i, variable n + i is
 * x_i, and variable 2n is z. Only the inverse V of the basis and the values b are stored, so a pivot costs n^2.
 */
final class Tableau {
    /** Below this, relative to 1, an entry of an equilibrated tableau is taken for zero. */
    static final double ZERO = 1e-11;

    private final int n;
    private final Matrix columns;
    private final double[] q;
    private final int[] basis;
    private double[][] inverse;
    private double[] values;
    private int pivots;

    Tableau(Lcp problem, double[] covering) {
        n = problem.size();
        columns = Matrices.sideBySide(
                Matrices.identity(n),
                problem.m().negate(),
                Matrix.columnOf(covering).negate());
        q = problem.q();
        basis = IntStream.range(0, n).toArray();
        inverse = Matrices.identity(n).toRows();
        values = q.clone();
    }

    int artificial() {
        return 2 * n;
    }

    int complement(int variable) {
        return (variable + n) % (2 * n);
    }

    /** The complement of the variable that is basic in a row. */
    int complementOfRow(int row) {
        return complement(basis[row]);
    }

    double inverse(int i, int j) {
        return inverse[i][j];
    }
    /** A row of V, solved afresh. */
    double[] inverseRow(int row) {
        return factorBasis()
                .solveAdjoint(Matrix.of(n, 1, (i, j) -> i == row ? 1 : 0))
                .toColumnMajor();
    }
    /** The vector with zeros for its negative and its negligible entries. */
    static double[] withoutNoise(double[] v) {
        double noise = ZERO * Vectors.maxAbs(v);
        return Vectors.map(v, entry -> entry > noise ? entry : 0);
    }

    int pivots() {
        return pivots;
    }

    double value(int row) {
        return values[row];
    }

    /** How fast each basic variable falls as the given one rises. */
    double[] column(int variable) {
        double[] original = columns.column(variable).toColumnMajor();
        return Vectors.of(n, i -> variable < n ? inverse[i][variable] : Vectors.dot(inverse[i], original));
    }

    /** The row, among some, whose (b_i, V_i) / divisor_i is lexicographically least. This rule prevents cycling. */
    int lexicographicMinimum(int[] rows, double[] divisors) {
        return lexicographicMinimum(
                nearlyLeast(rows, i -> values[i] / divisors[i]), (i, j) -> inverse[i][j] / divisors[i]);
    }
    /** The row, among some, at which a matrix with n columns is lexicographically least. */
    int lexicographicMinimum(int[] rows, Matrix.Entries entries) {
        int[] tied = rows;
        for (int j = 0; j < n && tied.length > 1; j++) {
            int column = j;
            tied = nearlyLeast(tied, i -> entries.at(i, column));
        }
        return tied[0];
    }

    /** The rows at which a function ties for its least value. */
    static int[] nearlyLeast(int[] rows, IntToDoubleFunction function) {
        double[] keys = new double[rows.length];
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < rows.length; k++) {
            keys[k] = function.applyAsDouble(rows[k]);
            least = Math.min(least, keys[k]);
        }
        if (!Double.isFinite(least)) {
            throw new BreakdownException("the tableau has overflowed");
        }
        int[] tied = new int[rows.length];
        int count = 0;
        for (int k = 0; k < rows.length; k++) {
            if (keys[k] <= least + ZERO * Math.max(1, Math.abs(least))) {
                tied[count++] = rows[k];
            }
        }
        return Arrays.copyOf(tied, count);
    }

    /** Makes a variable basic in a row, given its {@link #column}, and returns the variable that left. */
    int pivot(int row, int entering, double[] column) {
        double[] pivotRow = Vectors.times(inverse[row], 1 / column[row]);
        double step = values[row] / column[row];
        for (int i = 0; i < n; i++) {
            double factor = column[i];
            if (factor != 0) {
                Columns.add(inverse[i], -factor, pivotRow);
                values[i] -= factor * step;
            }
        }
        inverse[row] = pivotRow;
        values[row] = step;
        int left = basis[row];
        basis[row] = entering;
        if (++pivots % Math.max(50, n) == 0) {
            Lu fresh = factorBasis();
            inverse = fresh.inverse().toRows();
            values = fresh.solve(q);
        }
        return left;
    }

    /** The x of this basis, solved afresh so that it is free of the errors of the pivots. */
    double[] x() {
        return xPart(factorBasis().solve(q));
    }

    /** The direction in which x moves as a variable rises, solved afresh. */
    double[] ray(int entering) {
        double[] direction =
                xPart(factorBasis().solve(columns.column(entering).negate().toColumnMajor()));
        if (entering >= n) {
            direction[entering - n] = 1;
        }
        return direction;
    }

    private Lu factorBasis() {
        return Lu.of(columns.selectColumns(basis));
    }

    private double[] xPart(double[] basic) {
        double[] all = new double[2 * n + 1];
        for (int i = 0; i < n; i++) {
            all[basis[i]] = basic[i];
        }
        return Arrays.copyOfRange(all, n, 2 * n);
    }
}
