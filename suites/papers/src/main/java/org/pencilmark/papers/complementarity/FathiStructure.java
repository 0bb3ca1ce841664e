package org.pencilmark.papers.complementarity;

import java.util.BitSet;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.reference.complementarity.LcpStructure;

/**
 * Products and basic points of Fathi's problem in O(n). Its matrix is L L' and also K - I with K_ij = 4 min(i, j) + 2,
 * counting from 0. Every principal submatrix of K has a tridiagonal inverse T, so (K - I) x = e becomes (I - T) x = T e.
 */
record FathiStructure(int n) implements LcpStructure {

    @Override
    public double[] times(double[] v) {
        double[] y = new double[n];
        double sum = 0;
        for (int i = n - 1; i >= 0; i--) {
            y[i] = v[i] + 2 * sum;
            sum += v[i];
        }
        sum = 0;
        for (int i = 0; i < n; i++) {
            double entry = y[i];
            y[i] += 2 * sum;
            sum += entry;
        }
        return y;
    }

    @Override
    public double[] basicPoint(BitSet support) {
        int[] indices = support.stream().toArray();
        int k = indices.length;
        double[] h = Vectors.of(k + 1, i -> i == k ? 0 : 1.0 / (4 * indices[i] - (i == 0 ? -2 : 4 * indices[i - 1])));
        // I - T is positive definite, so elimination needs no pivoting. From the bottom, it leaves the right side
        // alone.
        double[] pivots = Vectors.filled(k + 1, 1);
        for (int i = k - 1; i >= 0; i--) {
            pivots[i] = 1 - h[i] - h[i + 1] - h[i + 1] * h[i + 1] / pivots[i + 1];
        }
        double[] x = new double[n];
        for (int i = 0; i < k; i++) {
            x[indices[i]] = h[i] * (i == 0 ? 1 : -x[indices[i - 1]]) / pivots[i];
        }
        return x;
    }
}
