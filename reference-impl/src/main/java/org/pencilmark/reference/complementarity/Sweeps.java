package org.pencilmark.reference.complementarity;

import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Vectors;

/** Projected relaxation from max(x0, 0). It keeps w = M x + q up to date, so an entry that stays at zero is free. */
final class Sweeps {
    private final Workspace work;
    private final double[] diagonal;
    private final double[] x;
    private double[] w;

    Sweeps(Workspace work) {
        this.work = work;
        Matrix m = work.problem().m();
        diagonal = Vectors.of(work.size(), i -> m.get(i, i));
        x = Vectors.positivePart(work.start());
        w = work.slack(x);
    }

    boolean hasPositiveDiagonal() {
        for (double entry : diagonal) {
            if (entry <= 0) {
                return false;
            }
        }
        return true;
    }

    double[] x() {
        return x.clone();
    }

    /** Relaxes each entry once, and tells whether any has reached or left zero. */
    boolean sweep(double omega) {
        boolean supportChanged = false;
        for (int i = 0; i < x.length; i++) {
            double next = Math.max(0, x[i] - omega * w[i] / diagonal[i]);
            work.columns().addColumn(w, next - x[i], i);
            supportChanged |= (next > 0) != (x[i] > 0);
            x[i] = next;
        }
        return supportChanged;
    }

    /** Rids w of the rounding errors of its updates. */
    void refresh() {
        w = work.slack(x);
    }
}
