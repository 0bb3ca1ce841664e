package org.pencilmark.linalg.cone;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Vectors;

/** The sizes of a polynomial in &lambda; whose coefficients act on x, from the sums of moduli in their rows. */
public final class RowNorms {
    private final List<double[]> rows;
    private final double[] norms;

    /** Takes the row sums of each coefficient, from the constant one up. */
    public RowNorms(List<double[]> rows) {
        this.rows = List.copyOf(rows);
        norms = rows.stream().mapToDouble(Vectors::maxAbs).toArray();
    }

    public static RowNorms of(List<Matrix> coefficients) {
        double[] ones = Vectors.filled(coefficients.get(0).cols(), 1);
        return new RowNorms(coefficients.stream().map(c -> c.abs().times(ones)).toList());
    }

    /** s(&lambda;), the sum of |&lambda;|^k times the norm of coefficient k; 1 if that is 0. */
    public double at(double lambda) {
        double sum = 0;
        for (int k = norms.length - 1; k >= 0; k--) {
            sum = sum * Math.abs(lambda) + norms[k];
        }
        return sum == 0 ? 1 : sum;
    }

    /** The same sum for one row. */
    public double row(int i, double lambda) {
        double sum = 0;
        for (int k = norms.length - 1; k >= 0; k--) {
            sum = sum * Math.abs(lambda) + rows.get(k)[i];
        }
        return sum;
    }

    /** &gamma;, the modulus at which the outermost nonzero terms are equally large; 1 if there is one term. */
    public double unit() {
        int[] terms = terms();
        return terms.length < 2 ? 1 : crossing(terms[0], terms[terms.length - 1]);
    }

    /**
     * The size against which an error in each row is felt. It stops growing with &lambda; where the leading term takes
     * over, so that a huge &lambda; cannot hide the other terms. A zero row of the constant term has no size of its own,
     * and is given that of the smallest other row.
     */
    public double[] felt(double lambda) {
        int[] terms = terms();
        double reach = IntStream.range(0, terms.length - 1)
                .mapToDouble(k -> crossing(terms[k], terms[terms.length - 1]))
                .max()
                .orElse(Double.POSITIVE_INFINITY);
        double[] constant = rows.get(0);
        double least = Arrays.stream(constant).filter(sum -> sum > 0).min().orElse(0);
        return Vectors.of(
                constant.length, i -> row(i, Math.min(Math.abs(lambda), reach)) + (constant[i] == 0 ? least : 0));
    }

    private int[] terms() {
        return IntStream.range(0, norms.length).filter(k -> norms[k] > 0).toArray();
    }

    private double crossing(int low, int high) {
        return StrictMath.pow(norms[low] / norms[high], 1.0 / (high - low));
    }
}
