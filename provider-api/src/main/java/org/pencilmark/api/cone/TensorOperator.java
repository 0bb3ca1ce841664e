package org.pencilmark.api.cone;

import org.pencilmark.api.Matrix;

/**
 * The map from x to T x^(m-1), for a tensor T of order m that has been divided by 2^{@link #exponent} so that no sum of
 * its entries overflows. Safe to share between threads.
 */
public interface TensorOperator {
    int exponent();

    /** T x^(m-1): the contraction of all indices but the first. */
    double[] times(double[] x);

    /** The derivative of {@link #times} by x. */
    Matrix jacobian(double[] x);

    /** For each first index, the sum of the moduli of its entries. Only {@link IdentityTensor#Z} takes it from x. */
    double[] rowSums(double[] x);
}
