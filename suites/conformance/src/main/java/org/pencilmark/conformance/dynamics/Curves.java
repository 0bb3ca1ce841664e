package org.pencilmark.conformance.dynamics;

import java.util.List;
import java.util.stream.IntStream;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.dynamics.Axis;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.reports.Figure;

/** Plots of the first few components of a solution. */
final class Curves {
    private static final int MOST_CURVES = 4;
    private static final int MOST_POINTS = 256;

    private Curves() {}

    /** The rows of a matrix that has a column for each node of an axis, from the node {@code first} on. */
    static List<Figure.Series> of(String name, Matrix values, Axis axis, int first) {
        int points = Math.min(MOST_POINTS, axis.steps() - first);
        int[] nodes = IntStream.rangeClosed(0, points)
                .map(k -> first + (int) ((long) k * (axis.steps() - first) / points))
                .toArray();
        double[] abscissae = Vectors.of(nodes.length, k -> axis.at(nodes[k]));
        return IntStream.range(0, Math.min(MOST_CURVES, values.rows()))
                .mapToObj(i -> Figure.Series.line(
                        name + "[" + i + "]", abscissae, Vectors.of(nodes.length, k -> values.get(i, nodes[k]))))
                .toList();
    }

    static Figure figure(String title, String variable, List<Figure.Series> curves) {
        return new Figure(title, Figure.Axis.linear(variable), Figure.Axis.linear("value"), curves);
    }
}
