package org.pencilmark.linalg.dynamics;

import static org.pencilmark.linalg.Precision.EPS;

import java.util.Arrays;
import java.util.List;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Blas;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Vectors;

/**
 * The exact solution of x' = A x + a(t) over one step h, where a is linear from a0 to a1.
 *
 * <p>It is made of the functions G_j = phi_j(hA), the sum over i of (hA)^i / (i + j)!. A small or dense A has them as
 * matrices, by scaling and modified squaring (Skaflestad and Wright 2009), which needs no inverse and no eigenvectors.
 * A large sparse A is only ever multiplied with vectors. Safe to share between threads.
 */
public final class LinearFlow {
    private static final int HIGHEST = 4;
    private static final int DENSE_ORDER = 2000;
    private static final int DENSE_TERMS = 16;
    private static final int SPARSE_TERMS = 60;

    /** The norm of hA in one substep of the sparse series, which then loses at most e^4 to cancellation. */
    private static final double SUBSTEP_NORM = 4;

    private static final int MOST_SUBSTEPS = 250;

    private final double h;
    private final Matrix scaled;
    private final int substeps;

    /** G_0 to G_4, or nothing if the series is applied to vectors. */
    private final List<Matrix> phi;

    /** Throws {@link BreakdownException} unless the flow {@link #isAffordable}. */
    public LinearFlow(Matrix a, double h) {
        if (!isAffordable(a, h)) {
            throw new BreakdownException("A is too large to be made dense, and too stiff for a series");
        }
        this.h = h;
        scaled = a.times(h);
        substeps = (int) Math.min(1e6, 1 + Norms.infinity(scaled) / SUBSTEP_NORM);
        boolean bySeries = a.isSparse() && (a.rows() > DENSE_ORDER || a.rows() > 150L * substeps);
        phi = bySeries ? List.of() : phiFunctions(scaled.toDense());
    }

    /** False if A is beyond order 2000 and the norm of hA beyond 1000, or if that norm overflows. */
    public static boolean isAffordable(Matrix a, double h) {
        double norm = h * Norms.infinity(a);
        return a.rows() <= DENSE_ORDER ? Double.isFinite(norm) : norm <= SUBSTEP_NORM * MOST_SUBSTEPS;
    }

    /** exp(hA) x. */
    public double[] unforced(double[] x) {
        return combination(0, x);
    }

    /** The state at the end of the step. */
    public double[] end(double[] x, double[] a0, double[] a1) {
        return integral(0, x, a0, a1);
    }

    /** The means over the step of (1 - s) x and of s x, with s running from 0 to 1. */
    public List<double[]> moments(double[] x, double[] a0, double[] a1) {
        double[] falling = integral(2, x, a0, a1);
        return List.of(falling, Vectors.minus(integral(1, x, a0, a1), falling));
    }

    /** The state, integrated so many times over s. */
    private double[] integral(int times, double[] x, double[] a0, double[] a1) {
        return combination(times, x, Vectors.times(a0, h), Vectors.times(Vectors.minus(a1, a0), h));
    }

    /** The sum over k of G_(first + k) v_k. */
    private double[] combination(int first, double[]... v) {
        if (phi.isEmpty()) {
            return bySeries(first, v);
        }
        double[] sum = phi.get(first).times(v[0]);
        for (int k = 1; k < v.length; k++) {
            sum = Vectors.plus(sum, phi.get(first + k).times(v[k]));
        }
        return sum;
    }

    /** The sum of G_j w_j is y(1), where y(0) = w_0 and y' = hA y + the sum of w_(j+1) s^j / j!. */
    private double[] bySeries(int first, double[]... v) {
        double[][] w = new double[first + v.length][];
        Arrays.setAll(w, j -> j < first ? new double[scaled.rows()] : v[j - first]);
        double ds = 1.0 / substeps;
        for (int substep = 0; substep < substeps; substep++) {
            double[] derivative = w[0];
            double weight = 1;
            for (int k = 1; k <= SPARSE_TERMS; k++) {
                derivative = k < w.length ? Vectors.plus(scaled.times(derivative), w[k]) : scaled.times(derivative);
                weight *= ds / k;
                w[0] = Vectors.plus(w[0], weight, derivative);
                if (k >= w.length && weight * Vectors.maxAbs(derivative) <= EPS * Vectors.maxAbs(w[0])) {
                    break;
                }
            }
            // Move the polynomial's origin to the next substep.
            for (int j = 1; j < w.length; j++) {
                for (int k = j + 1; k < w.length; k++) {
                    w[j] = Vectors.plus(w[j], Math.pow(ds, k - j) / factorial(k - j), w[k]);
                }
            }
        }
        return w[0];
    }

    private static List<Matrix> phiFunctions(Matrix z) {
        int squarings = Math.max(0, Math.getExponent(Norms.infinity(z)) + 1);
        Matrix small = z.scalb(-squarings);
        Matrix identity = Matrices.identity(z.rows());
        Matrix[] g = new Matrix[HIGHEST + 1];
        Matrix horner = identity.dividedBy(factorial(HIGHEST + DENSE_TERMS));
        for (int j = HIGHEST + DENSE_TERMS - 1; j >= 0; j--) {
            horner = Blas.product(small, horner).plus(identity.dividedBy(factorial(j)));
            g[Math.min(j, HIGHEST)] = horner;
        }
        for (int squaring = 0; squaring < squarings && g[0].isFinite(); squaring++) {
            for (int k = HIGHEST; k >= 0; k--) {
                Matrix doubled = Blas.product(g[0], g[k]);
                for (int j = 1; j <= k; j++) {
                    doubled = doubled.plus(g[j].dividedBy(factorial(k - j)));
                }
                g[k] = doubled.scalb(-k);
            }
        }
        return List.of(g);
    }

    private static double factorial(int k) {
        return k <= 1 ? 1 : k * factorial(k - 1);
    }
}
