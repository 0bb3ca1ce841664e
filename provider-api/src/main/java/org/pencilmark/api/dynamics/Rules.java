package org.pencilmark.api.dynamics;

import java.util.List;
import org.pencilmark.api.Internal;
import org.pencilmark.api.InvalidProblemException;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Require;

/** The rules that the two kinds of this family share. Each method throws {@link InvalidProblemException}. */
@Internal
public final class Rules {
    /** The most numbers that an answer may hold, over all of its grids. */
    static final long MAX_VALUES = 20_000_000;

    private Rules() {}

    /** At least three counts of steps, each a proper multiple of the one before. */
    static void nested(String name, int[] counts) {
        Require.that(counts.length >= 3, name + " must have at least 3 entries, but has " + counts.length);
        Require.that(counts[0] > 0, name + " must be positive, but starts with " + counts[0]);
        for (int l = 1; l < counts.length; l++) {
            Require.that(
                    counts[l] > counts[l - 1] && counts[l] % counts[l - 1] == 0,
                    name + " must grow by whole factors, but " + counts[l] + " follows " + counts[l - 1]);
        }
    }

    static void fitsMemory(String name, double values) {
        Require.that(
                values <= MAX_VALUES,
                name + " would make an answer of " + (long) values + " numbers, beyond the limit of " + MAX_VALUES);
    }

    /** So many expressions, each finite at every node, and free of a variable whose axis is {@link Axis#NONE}. */
    public static void functions(String name, List<Expression> list, int count, Axis x, Axis t) {
        Require.that(list.size() == count, name + " must have " + count + " entries, but has " + list.size());
        for (int k = 0; k < count; k++) {
            Expression entry = list.get(k);
            String place = name + "[" + k + "]";
            Require.that(x.steps() > 0 || !entry.usesX(), place + " must not depend on x");
            Require.that(t.steps() > 0 || !entry.usesT(), place + " must not depend on t");
            finite(place, entry, entry.usesX() ? x : Axis.NONE, entry.usesT() ? t : Axis.NONE);
        }
    }

    private static void finite(String place, Expression entry, Axis x, Axis t) {
        for (int j = 0; j <= t.steps(); j++) {
            for (int i = 0; i <= x.steps(); i++) {
                double value = entry.at(x.at(i), t.at(j));
                if (!Double.isFinite(value)) {
                    throw new InvalidProblemException(place + " must be finite, but is " + value
                            + (entry.usesX() ? " at x = " + x.at(i) : "")
                            + (entry.usesT() ? " at t = " + t.at(j) : ""));
                }
            }
        }
    }

    /** Rows that stay independent under Gram-Schmidt, once rows and columns are scaled. */
    static void independentRows(String name, Matrix a) {
        Matrix rowsScaled = unitColumns(a.transpose());
        double[][] rows = unitColumns(unitColumns(rowsScaled.transpose()).transpose())
                .transpose()
                .toRows();
        for (int i = 0; i < rows.length; i++) {
            for (int k = 0; k < i; k++) {
                double share = dot(rows[i], rows[k]) / dot(rows[k], rows[k]);
                for (int j = 0; j < a.cols(); j++) {
                    rows[i][j] -= share * rows[k][j];
                }
            }
            Require.that(
                    Math.sqrt(dot(rows[i], rows[i])) > 4 * a.cols() * Math.ulp(1.0),
                    name + " must have rank " + rows.length + ", but row " + i + " depends on those above it");
        }
    }

    private static Matrix unitColumns(Matrix a) {
        double[] largest = new double[a.cols()];
        a.forEachNonzero((i, j, value) -> largest[j] = Math.max(largest[j], Math.abs(value)));
        return Matrix.of(a.rows(), a.cols(), (i, j) -> largest[j] > 0 ? a.get(i, j) / largest[j] : 0);
    }

    private static double dot(double[] x, double[] y) {
        double sum = 0;
        for (int j = 0; j < x.length; j++) {
            sum += x[j] * y[j];
        }
        return sum;
    }
}
