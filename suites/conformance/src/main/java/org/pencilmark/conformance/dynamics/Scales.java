package org.pencilmark.conformance.dynamics;

import java.util.function.UnaryOperator;
import org.pencilmark.linalg.Vectors;

/** Gives each unknown a size of its own, so that one in small units cannot hide behind the others. */
final class Scales {
    /** Stands for a size of zero. */
    static final double TINY = 1e-300;

    private static final int MOST_ROUNDS = 30;

    private Scales() {}

    /**
     * Each unknown's own size, raised to the size that the others give it through the equations, but never beyond a
     * common cap. Without the raise, an unknown that should vanish would be measured against its own error.
     */
    static double[] spread(double[] own, double cap, UnaryOperator<double[]> induced) {
        double[] sizes = own;
        for (int round = 0; round < Math.min(own.length, MOST_ROUNDS); round++) {
            double[] known = sizes;
            double[] reach = induced.apply(known);
            sizes = Vectors.of(own.length, i -> Math.min(cap, Math.max(known[i], reach[i])));
        }
        return Vectors.map(sizes, size -> Math.max(size, TINY));
    }

    /** The largest entry of a difference, with each in its own size. */
    static double distance(double[] a, double[] b, double[] sizes) {
        return Vectors.max(a.length, i -> Math.abs(a[i] - b[i]) / sizes[i]);
    }
}
