package org.pencilmark.linalg.textbook;

import org.pencilmark.api.ExactDeterminant;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Scales;

/** Whether a square matrix is singular in exact arithmetic. */
public final class Singularity {
    /** Rounding cannot make a singular matrix look better conditioned than this. */
    private static final double SUSPECT = 1e-10;

    private Singularity() {}

    /** The exact test is slow, and runs only if the condition number leaves a doubt. */
    public static boolean isExact(Matrix a) {
        return reciprocalCondition(a) < SUSPECT && ExactDeterminant.hasNullVector(a);
    }

    /** An estimate in the 1-norm, for a matrix of any scale. */
    public static double reciprocalCondition(Matrix a) {
        return Lu.of(Scales.normalized(a)).reciprocalCondition();
    }
}
