package org.pencilmark.reference.complementarity;

import static org.pencilmark.linalg.Precision.EPS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pencilmark.linalg.Vectors;

/** The factorization Q R of a list of columns that grows and shrinks. A change costs O(m^2), by Givens rotations. */
final class UpdatedQr {
    /** The columns of Q. */
    private final double[][] q;

    private final List<double[]> r = new ArrayList<>();

    UpdatedQr(int rows) {
        q = new double[rows][rows];
        IntStream.range(0, rows).forEach(i -> q[i][i] = 1);
    }

    /** Appends a column, unless it depends on the others to within rounding. */
    boolean append(double[] column) {
        int k = r.size();
        double[] u = Vectors.of(q.length, i -> Vectors.dot(q[i], column));
        if (Vectors.norm(Arrays.copyOfRange(u, k, u.length)) <= 10 * EPS * Vectors.norm(column)) {
            return false;
        }
        r.add(u);
        for (int i = q.length - 1; i > k; i--) {
            annihilate(i, k);
        }
        return true;
    }

    void remove(int position) {
        r.remove(position);
        for (int k = position; k < r.size(); k++) {
            annihilate(k + 1, k);
        }
    }

    /** The coefficients of the columns that fit f best. */
    double[] fit(double[] f) {
        double[] z = Vectors.of(r.size(), i -> Vectors.dot(q[i], f));
        for (int k = z.length - 1; k >= 0; k--) {
            double[] column = r.get(k);
            z[k] /= column[k];
            for (int i = 0; i < k; i++) {
                z[i] -= z[k] * column[i];
            }
        }
        return z;
    }

    /** Rotates rows i - 1 and i of R so that its entry (i, k) vanishes. */
    private void annihilate(int i, int k) {
        double[] target = r.get(k);
        if (target[i] == 0) {
            return;
        }
        double length = Math.hypot(target[i - 1], target[i]);
        double c = target[i - 1] / length;
        double s = target[i] / length;
        for (double[] column : r.subList(k, r.size())) {
            double upper = column[i - 1];
            column[i - 1] = c * upper + s * column[i];
            column[i] = c * column[i] - s * upper;
        }
        target[i] = 0;
        double[] first = q[i - 1];
        double[] second = q[i];
        for (int j = 0; j < first.length; j++) {
            double kept = first[j];
            first[j] = c * kept + s * second[j];
            second[j] = c * second[j] - s * kept;
        }
    }
}
