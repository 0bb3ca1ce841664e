package org.pencilmark.linalg.dynamics;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.dynamics.Axis;
import org.pencilmark.api.dynamics.Expression;
import org.pencilmark.api.dynamics.Pdae;

/** Moves between a matrix with one node a column and the list of its columns. */
public final class Sampling {
    private Sampling() {}

    /** The matrix whose column k is given. */
    public static Matrix matrix(int count, IntFunction<double[]> column) {
        double[] first = column.apply(0);
        double[] entries = Arrays.copyOf(first, first.length * count);
        for (int k = 1; k < count; k++) {
            System.arraycopy(column.apply(k), 0, entries, k * first.length, first.length);
        }
        return Matrix.ofColumnMajor(first.length, count, entries);
    }

    public static double[][] columns(Matrix a) {
        return a.transpose().toRows();
    }

    /** Functions of t, at each node of a grid. */
    public static double[][] of(List<Expression> functions, Axis grid) {
        double[][] values = new double[grid.steps() + 1][];
        Arrays.setAll(values, k -> Expression.valuesAt(functions, 0, grid.at(k)));
        return values;
    }

    /** Functions of x and t, with a column for each node of a mesh. */
    public static Matrix of(List<Expression> functions, Pdae.Mesh mesh) {
        int width = mesh.x().steps() + 1;
        return matrix(
                mesh.nodes(),
                node -> Expression.valuesAt(
                        functions, mesh.x().at(node % width), mesh.t().at(Math.floorDiv(node, width))));
    }
}
