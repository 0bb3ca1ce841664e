package org.pencilmark.reference.hamiltonian;

import java.util.Arrays;
import org.pencilmark.linalg.Vectors;

/**
 * An elementary orthogonal symplectic matrix E = (P + P) G (R + R), where + is the direct sum, P = I - tau v v' and R = I
 * - sigma w w' are reflections of the indices from j on, and G is a rotation in the plane (j, n + j).
 *
 * <p>It is never formed. The three steps are fused, so that applying it passes over the data twice.
 */
final class Elementary {
    private final int j;
    private final Reflection first;
    private final Reflection second;
    private final double cosine;
    private final double sine;
    private final double overlap;

    /** I - tau v v', with v_j = 1 and zeros before it. */
    private record Reflection(double[] v, double tau) {
        /** The reflection that clears x beyond j. */
        static Reflection clearing(double[] x, int j) {
            double tail = Vectors.max(x.length - j - 1, i -> Math.abs(x[j + 1 + i]));
            double largest = Math.max(tail, Math.abs(x[j]));
            double[] v = new double[x.length];
            double tau = 0;
            if (tail > 0) {
                Arrays.setAll(v, i -> i < j ? 0 : x[i] / largest);
                double length = Math.copySign(Vectors.norm(v), v[j]);
                double pivot = v[j] + length;
                Arrays.setAll(v, i -> v[i] / pivot);
                tau = pivot / length;
            }
            v[j] = 1;
            return new Reflection(v, tau);
        }

        double[] times(double[] x) {
            return Vectors.plus(x, -tau * Vectors.dot(v, x), v);
        }
    }

    /**
     * The E for which E'x vanishes in the top half beyond j, and in the bottom half from j on. With the halves exchanged,
     * here and wherever it is applied, it is the mirror image.
     */
    Elementary(double[] top, double[] bottom, int j) {
        this.j = j;
        first = Reflection.clearing(bottom, j);
        double[] reflected = first.times(top);
        double below = first.times(bottom)[j];
        double largest = Math.max(Math.abs(reflected[j]), Math.abs(below));
        double length = Math.hypot(reflected[j] / largest, below / largest);
        cosine = below == 0 ? 1 : reflected[j] / largest / length;
        sine = below == 0 ? 0 : below / largest / length;
        reflected[j] = cosine * reflected[j] + sine * below;
        second = Reflection.clearing(reflected, j);
        overlap = Vectors.dot(first.v, second.v);
    }

    /** x := E'x. */
    void applyToColumn(double[] top, double[] bottom) {
        double[] v = first.v;
        double[] w = second.v;
        double vTop = 0;
        double wTop = 0;
        double vBottom = 0;
        double wBottom = 0;
        int i = j;
        // Each addition to a sum waits for the one before, so the terms go in two at a time.
        for (; i < v.length - 1; i += 2) {
            vTop += v[i] * top[i] + v[i + 1] * top[i + 1];
            wTop += w[i] * top[i] + w[i + 1] * top[i + 1];
            vBottom += v[i] * bottom[i] + v[i + 1] * bottom[i + 1];
            wBottom += w[i] * bottom[i] + w[i + 1] * bottom[i + 1];
        }
        if (i < v.length) {
            vTop += v[i] * top[i];
            wTop += w[i] * top[i];
            vBottom += v[i] * bottom[i];
            wBottom += w[i] * bottom[i];
        }
        Update update = update(vTop, wTop, vBottom, wBottom, top[j], bottom[j]);
        subtract(top, update.vTop, v, update.wTop, w, j + 1);
        subtract(bottom, update.vBottom, v, update.wBottom, w, j + 1);
        top[j] = update.top;
        bottom[j] = update.bottom;
    }

    /** [L R] := [L R] E, in the rows from {@code from} on. L and R are given by their columns. */
    void applyToRows(double[][] left, double[][] right, int from) {
        int rows = left[j].length;
        double[] vLeft = new double[rows];
        double[] wLeft = new double[rows];
        double[] vRight = new double[rows];
        double[] wRight = new double[rows];
        for (int i = j; i < left.length; i++) {
            accumulate(vLeft, first.v[i], wLeft, second.v[i], left[i], from);
            accumulate(vRight, first.v[i], wRight, second.v[i], right[i], from);
        }
        for (int r = from; r < rows; r++) {
            Update update = update(vLeft[r], wLeft[r], vRight[r], wRight[r], left[j][r], right[j][r]);
            vLeft[r] = update.vTop;
            wLeft[r] = update.wTop;
            vRight[r] = update.vBottom;
            wRight[r] = update.wBottom;
            left[j][r] = update.top;
            right[j][r] = update.bottom;
        }
        for (int i = j + 1; i < left.length; i++) {
            subtract(left[i], first.v[i], vLeft, second.v[i], wLeft, from);
            subtract(right[i], first.v[i], vRight, second.v[i], wRight, from);
        }
    }

    /** The multiples of v and w that each half of a vector loses beyond j, and its new entries j. */
    private record Update(double vTop, double wTop, double vBottom, double wBottom, double top, double bottom) {}

    /** From the inner products of v and w with each half of a vector, and its entries j. */
    private Update update(double vTop, double wTop, double vBottom, double wBottom, double top, double bottom) {
        double a = first.tau * vTop;
        double b = first.tau * vBottom;
        double rotatedTop = cosine * (top - a) + sine * (bottom - b);
        double rotatedBottom = cosine * (bottom - b) - sine * (top - a);
        double c = second.tau * (wTop - a * overlap + rotatedTop - (top - a));
        double d = second.tau * (wBottom - b * overlap + rotatedBottom - (bottom - b));
        return new Update(a, c, b, d, rotatedTop - c, rotatedBottom - d);
    }

    private static void accumulate(double[] x, double a, double[] y, double b, double[] column, int from) {
        for (int i = from; i < column.length; i++) {
            x[i] += a * column[i];
            y[i] += b * column[i];
        }
    }

    private static void subtract(double[] target, double a, double[] x, double b, double[] y, int from) {
        for (int i = from; i < target.length; i++) {
            target[i] -= a * x[i] + b * y[i];
        }
    }
}
