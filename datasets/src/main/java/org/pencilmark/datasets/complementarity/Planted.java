package org.pencilmark.datasets.complementarity;

import org.pencilmark.datasets.Draw;

/** Small complementary integer vectors, from which a problem is built. */
record Planted(double[] x, double[] w) {

    /** If degenerate, both vanish at one index or more. */
    static Planted draw(Draw draw, int n, boolean degenerate) {
        double[] x = new double[n];
        double[] w = new double[n];
        int tie = degenerate ? draw.integer(0, n - 1) : -1;
        for (int i = 0; i < n; i++) {
            if (i != tie && !(degenerate && draw.sometimes())) {
                (draw.coin() ? x : w)[i] = draw.integer(1, 5);
            }
        }
        return new Planted(x, w);
    }
}
