package org.pencilmark.reference.dynamics;

import java.util.Arrays;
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
 *
 * <p>A chain serves one system after another, on one thread. Its pivot rows lie in a single array: as millions of short
 * ones, they would be copied by every garbage collection, and the time would grow faster than the length.
 */
final class StageChain {
    private static final long MOST_ENTRIES = 100_000_000;

    private final int n;
    private final int inner;
    private final int count;

    /** The columns are x_(k-1), z_k, x_k, x_0 and the right side. */
    private final int width;

    private final double[] pivotRows;

    /** The equations of the stages. */
    @FunctionalInterface
    interface Stages {
        /** Writes equation i of stage k, both from 0, into zeros for x_(k-1), z_k and x_k. Returns its right side. */
        double equation(int k, int i, double[] row);
    }

    /** A chain of so many stages, each with n states and p entries of z. */
    StageChain(int n, int p, int count) {
        this.n = n;
        this.count = count;
        inner = n + p;
        width = inner + 2 * n + 1;
        if ((long) count * inner * width > MOST_ENTRIES) {
            throw new BreakdownException("the two-point system would hold over " + MOST_ENTRIES + " numbers");
        }
        pivotRows = new double[count * inner * width];
    }

    /** Writes equation i of x_k = [F G] (x_(k-1), z_k) + p_k, and returns its right side. */
    static double transition(double[][] stateRows, double[] offset, int i, double[] row) {
        System.arraycopy(stateRows[i], 0, row, 0, stateRows[i].length);
        row[stateRows[i].length + i] = -1;
        return -offset[i];
    }

    /** The states and the z of each stage. Throws {@link BreakdownException} if the system is singular. */
    OneStepForm.Path solve(ComplementaritySystem.Ends ends, Stages stages) {
        double[] outer = closeLoop(ends, eliminate(stages));
        double[][] x = new double[count + 1][];
        double[][] z = new double[count][];
        x[count] = Arrays.copyOf(outer, n);
        double[] unknowns = new double[width - 1];
        System.arraycopy(outer, n, unknowns, inner + n, n);
        double[][] rows = new double[inner][width];
        for (int k = count - 1; k >= 0; k--) {
            System.arraycopy(x[k + 1], 0, unknowns, inner, n);
            for (int i = 0; i < inner; i++) {
                System.arraycopy(pivotRows, (k * inner + i) * width, rows[i], 0, width);
            }
            substitute(rows, unknowns);
            x[k] = Arrays.copyOf(unknowns, n);
            z[k] = Arrays.copyOfRange(unknowns, n, inner);
        }
        return new OneStepForm.Path(x, z, 1);
    }

    /** Stores the pivot rows of every stage, and returns the equations that link x_0 to x_N. */
    private double[][] eliminate(Stages stages) {
        double[][] rows = new double[n + inner][width];
        for (int i = 0; i < n; i++) {
            rows[i][i] = 1;
            rows[i][inner + n + i] = -1;
        }
        for (int k = 0; k < count; k++) {
            for (int i = 0; i < inner; i++) {
                double[] row = rows[n + i];
                Arrays.fill(row, 0);
                row[width - 1] = stages.equation(k, i, row);
                equilibrate(row);
            }
            triangularize(rows, inner);
            for (int i = 0; i < inner; i++) {
                System.arraycopy(rows[i], 0, pivotRows, (k * inner + i) * width, width);
            }
            // What is left is the next link, in which x_k takes the place of x_(k-1).
            for (int i = 0; i < n; i++) {
                double[] link = rows[inner + i];
                System.arraycopy(link, inner, link, 0, n);
                Arrays.fill(link, inner, inner + n, 0);
                equilibrate(link);
                rows[inner + i] = rows[i];
                rows[i] = link;
            }
        }
        return Arrays.copyOf(rows, n);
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
