package org.pencilmark.reference.cone;

import java.util.SplittableRandom;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Vectors;

/**
 * A problem as the Newton-type methods see it: w = M(&lambda;) x, with x in blocks. Each block has its own eigenvalue,
 * which only its rows depend on, and its own normalization.
 */
interface NewtonModel {
    int size();

    int blockOf(int i);

    boolean isConstrained(int i);

    /** Whether a block is normalized by x'x = 1, rather than by e'x = 1. */
    boolean isOnSphere();

    Matrix at(double[] lambda);

    /** The derivative of each w_i by the eigenvalue of its block. */
    double[] derivative(double[] lambda, double[] x);

    boolean isSolution(double[] lambda, double[] x, double[] w);

    /** A start drawn from (0, 1], or from [-1, 1) at a free index. */
    default double[] randomStart(SplittableRandom random) {
        return Vectors.of(size(), i -> isConstrained(i) ? 1 - random.nextDouble() : 2 * random.nextDouble() - 1);
    }
}
