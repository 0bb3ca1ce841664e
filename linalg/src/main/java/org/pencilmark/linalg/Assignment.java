package org.pencilmark.linalg;

import java.util.Arrays;
import org.pencilmark.api.Matrix;

/** The assignment problem, which pairs computed eigenvalues with known ones. Shortest augmenting paths, O(n^3). */
public final class Assignment {
    private final double[][] cost;
    private final int cols;
    private final double[] rowPrice;
    private final double[] colPrice;
    /** The row that holds each column, or -1. The extra last column holds the row that is being placed. */
    private final int[] holder;

    private Assignment(Matrix costs) {
        cost = costs.toRows();
        cols = costs.cols();
        rowPrice = new double[costs.rows()];
        colPrice = new double[cols + 1];
        holder = new int[cols + 1];
        Arrays.fill(holder, -1);
    }

    /**
     * Gives each row a column of its own, at the least total cost.
     *
     * @param costs finite, with no more rows than columns
     * @return the column of each row
     */
    public static int[] cheapest(Matrix costs) {
        if (costs.rows() > costs.cols() || !costs.isFinite()) {
            throw new IllegalArgumentException("the costs must be finite, with no more rows than columns");
        }
        Assignment assignment = new Assignment(costs);
        for (int row = 0; row < costs.rows(); row++) {
            assignment.place(row);
        }
        int[] columnOf = new int[costs.rows()];
        for (int j = 0; j < costs.cols(); j++) {
            if (assignment.holder[j] >= 0) {
                columnOf[assignment.holder[j]] = j;
            }
        }
        return columnOf;
    }

    private void place(int row) {
        double[] distance = Vectors.filled(cols + 1, Double.POSITIVE_INFINITY);
        int[] previous = new int[cols + 1];
        boolean[] reached = new boolean[cols + 1];
        int column = cols;
        holder[column] = row;
        while (holder[column] >= 0) {
            reached[column] = true;
            int i = holder[column];
            int nearest = -1;
            for (int j = 0; j < cols; j++) {
                if (!reached[j]) {
                    double reduced = cost[i][j] - rowPrice[i] - colPrice[j];
                    if (reduced < distance[j]) {
                        distance[j] = reduced;
                        previous[j] = column;
                    }
                    if (nearest < 0 || distance[j] < distance[nearest]) {
                        nearest = j;
                    }
                }
            }
            reprice(distance[nearest], reached, distance);
            column = nearest;
        }
        for (; column != cols; column = previous[column]) {
            holder[column] = holder[previous[column]];
        }
    }

    private void reprice(double step, boolean[] reached, double[] distance) {
        for (int j = 0; j <= cols; j++) {
            if (reached[j]) {
                rowPrice[holder[j]] += step;
                colPrice[j] -= step;
            } else {
                distance[j] -= step;
            }
        }
    }
}
