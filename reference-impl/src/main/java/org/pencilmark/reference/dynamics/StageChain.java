package org.pencilmark.reference.dynamics;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.dynamics.ComplementaritySystem;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.Vectors;

/**
 * Solves a linear two-point problem, stage by stage with plane rotations (Wright 1992), in time linear in its length.
 *
 * <p>Stage k gives n + p equations in x_(k-1), z_k and x_k. Together with n equations that link x_0 to x_(k-1), they
 * eliminate x_(k-1) and z_k, and leave n that link x_0 to x_k. No product of step matrices is formed, so growing and
 * decaying modes do no harm. Elimination with row pivoting would not do: it can grow exponentially on such systems.
 */
final class StageChain {
    private static final long MOST_ENTRIES = 100_000_000;

    private StageChain() {}

    /**
     * The states and the z of each stage. Throws {@link BreakdownException} if the system is singular.
     *
     * @param stage gives the rows of a stage, from index 0, over the columns x_(k-1), z_k, x_k and the right side
     */
    static OneStepForm.Path solve(ComplementaritySystem.Ends ends, int p, int count, IntFunction<double[][]> stage) {
        int n = ends.target().length;
        int inner = n + p;
        int width = inner + 2 * n + 1; // x_(k-1), z_k, x_k, x_0 and the right side
        if ((long) count * inner * width > MOST_ENTRIES) {
            throw new BreakdownException("the two-point system would hold over " + MOST_ENTRIES + " numbers");
        }
        double[][] link = new double[n][width];
        for (int i = 0; i < n; i++) {
            link[i][i] = 1;
            link[i][inner + n + i] = -1;
        }
        double[][][] pivotRows = new double[count][][];
        for (int k = 0; k < count; k++) {
            double[][] rows = Arrays.copyOf(link, n + inner);
            double[][] given = stage.apply(k);
            for (int i = 0; i < inner; i++) {
                rows[n + i] = Arrays.copyOf(given[i], width);
                rows[n + i][inner + n] = 0;
                rows[n + i][width - 1] = given[i][inner + n];
                equilibrate(rows[n + i]);
            }
            triangularize(rows, inner);
            pivotRows[k] = Arrays.copyOf(rows, inner);
            link = Arrays.copyOfRange(rows, inner, inner + n);
            for (double[] row : link) {
                System.arraycopy(row, inner, row, 0, n);
                Arrays.fill(row, inner, inner + n, 0);
                equilibrate(row);
            }
        }
        double[] outer = closeLoop(ends, link);
        double[][] x = new double[count + 1][];
        double[][] z = new double[count][];
        x[count] = Arrays.copyOf(outer, n);
        for (int k = count - 1; k >= 0; k--) {
            double[] unknowns = new double[width - 1];
            System.arraycopy(x[k + 1], 0, unknowns, inner, n);
            System.arraycopy(outer, n, unknowns, inner + n, n);
            substitute(pivotRows[k], unknowns);
            x[k] = Arrays.copyOf(unknowns, n);
            z[k] = Arrays.copyOfRange(unknowns, n, inner);
        }
        return new OneStepForm.Path(x, z, 1);
    }

    /** x_N and x_0, from the last link and the end condition. */
    private static double[] closeLoop(ComplementaritySystem.Ends ends, double[][] link) {
        int n = link.length;
        double[][] rows = new double[2 * n][];
        double[][] condition = Matrices.sideBySide(ends.atEnd(), ends.atStart(), Matrix.columnOf(ends.target()))
                .toRows();
        for (int i = 0; i < n; i++) {
            rows[i] = Vectors.concat(
                    Arrays.copyOf(link[i], n), Arrays.copyOfRange(link[i], link[i].length - n - 1, link[i].length));
            rows[n + i] = condition[i];
            equilibrate(rows[n + i]);
        }
        triangularize(rows, 2 * n);
        double[] outer = new double[2 * n];
        substitute(rows, outer);
        return outer;
    }

    private static void equilibrate(double[] row) {
        double largest = 0;
        for (int j = 0; j < row.length - 1; j++) {
            largest = Math.max(largest, Math.abs(row[j]));
        }
        for (int j = 0; j < row.length && largest > 0; j++) {
            row[j] /= largest;
        }
    }

    private static void triangularize(double[][] rows, int columns) {
        for (int j = 0; j < columns; j++) {
            double[] pivot = rows[j];
            for (int i = j + 1; i < rows.length; i++) {
                double[] row = rows[i];
                double radius = Math.sqrt(pivot[j] * pivot[j] + row[j] * row[j]);
                if (row[j] != 0 && radius > 0) {
                    double cos = pivot[j] / radius;
                    double sin = row[j] / radius;
                    for (int k = j; k < row.length; k++) {
                        double above = pivot[k];
                        pivot[k] = cos * above + sin * row[k];
                        row[k] = cos * row[k] - sin * above;
                    }
                }
                row[j] = 0;
            }
        }
    }

    /** Fills in the leading unknowns of a triangular system whose other unknowns are given. */
    private static void substitute(double[][] rows, double[] unknowns) {
        for (int i = rows.length - 1; i >= 0; i--) {
            double rest = rows[i][unknowns.length];
            for (int j = i + 1; j < unknowns.length; j++) {
                rest -= rows[i][j] * unknowns[j];
            }
            unknowns[i] = rest / rows[i][i];
            if (!Double.isFinite(unknowns[i])) {
                throw new BreakdownException("the linear two-point problem is singular");
            }
        }
    }
}
