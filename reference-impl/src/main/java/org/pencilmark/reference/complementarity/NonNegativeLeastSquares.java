package org.pencilmark.reference.complementarity;

import static org.pencilmark.linalg.Precision.EPS;

import java.util.BitSet;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.LeastSquares;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Vectors;

/** The active-set method of Lawson and Hanson (1974) for the least |E v - f| over v &ge; 0. */
final class NonNegativeLeastSquares {
    private final Matrix e;
    private final double[] f;
    private final Matrix moduli;
    private final double[] columnLengths;
    private final BitSet free = new BitSet();
    private double[] v;

    private NonNegativeLeastSquares(Matrix e, double[] f) {
        this.e = e;
        this.f = f;
        moduli = e.abs();
        columnLengths = Norms.ofColumns(e);
        v = new double[e.cols()];
    }

    static double[] solve(Matrix e, double[] f) {
        return new NonNegativeLeastSquares(e, f).minimize();
    }

    private double[] minimize() {
        BitSet barred = new BitSet();
        for (int step = 0; step < 10 * v.length + 100; ) {
            OptionalInt steepest = steepestBound(barred);
            if (steepest.isEmpty()) {
                break;
            }
            int j = steepest.getAsInt();
            free.set(j);
            double[] fit = fit();
            if (fit[j] > 0) {
                advanceTo(fit);
                barred.clear();
                step++;
            } else { // its gradient was rounding noise
                free.clear(j);
                barred.set(j);
            }
        }
        return v;
    }

    private OptionalInt steepestBound(BitSet barred) {
        double[] descent = e.transposeTimes(Vectors.minus(f, e.times(v)));
        double noise = 10 * EPS * Vectors.norm(Vectors.plus(Vectors.abs(f), moduli.times(v)));
        return IntStream.range(0, v.length)
                .filter(j -> !free.get(j) && !barred.get(j) && descent[j] > noise * columnLengths[j])
                .reduce((a, b) -> descent[b] > descent[a] ? b : a);
    }

    /** Walks towards the fit, and binds each variable that reaches zero on the way. */
    private void advanceTo(double[] firstFit) {
        double[] fit = firstFit;
        for (OptionalInt hit = firstToVanish(fit); hit.isPresent(); hit = firstToVanish(fit)) {
            int j = hit.getAsInt();
            v = Vectors.positivePart(Vectors.plus(v, share(j, fit), Vectors.minus(fit, v)));
            v[j] = 0;
            IntStream.range(0, v.length).filter(i -> v[i] == 0).forEach(free::clear);
            fit = fit();
        }
        v = fit;
    }

    private OptionalInt firstToVanish(double[] fit) {
        return free.stream().filter(j -> fit[j] <= 0).reduce((a, b) -> share(b, fit) < share(a, fit) ? b : a);
    }

    private double share(int j, double[] fit) {
        return v[j] / (v[j] - fit[j]);
    }

    private double[] fit() {
        Support support = new Support(free);
        return support.spread(LeastSquares.solve(e.selectColumns(support.indices()), f), v.length);
    }
}
