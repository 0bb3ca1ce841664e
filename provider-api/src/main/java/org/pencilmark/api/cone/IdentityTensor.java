package org.pencilmark.api.cone;

import java.util.Arrays;
import org.pencilmark.api.Matrix;

/** The two generalizations of the identity matrix to order m. */
public enum IdentityTensor implements TensorForm {
    /** Maps each x_i to x_i^(m-1), and defines H-eigenvalues. */
    H,
    /** Maps x to |x|^(m-2) x, in the 2-norm, and defines Z-eigenvalues. */
    Z;

    @Override
    public TensorOperator operator(int order, int dim) {
        return this == H ? Tensor.diagonal(order, dim, i -> 1).operator(order, dim) : new Radial(order);
    }

    private record Radial(int order) implements TensorOperator {
        @Override
        public int exponent() {
            return 0;
        }

        @Override
        public double[] times(double[] x) {
            double stretch = stretch(x);
            return Arrays.stream(x).map(entry -> stretch * entry).toArray();
        }

        @Override
        public Matrix jacobian(double[] x) {
            double stretch = stretch(x);
            double radial = (order - 2) / squaredLength(x);
            return Matrix.of(x.length, x.length, (i, j) -> stretch * ((i == j ? 1 : 0) + radial * x[i] * x[j]));
        }

        @Override
        public double[] rowSums(double[] x) {
            double[] sums = new double[x.length];
            Arrays.fill(sums, stretch(x));
            return sums;
        }

        private double stretch(double[] x) {
            return StrictMath.pow(squaredLength(x), order / 2.0 - 1);
        }

        private static double squaredLength(double[] x) {
            double sum = 0;
            for (double entry : x) {
                sum += entry * entry;
            }
            return sum;
        }
    }
}
