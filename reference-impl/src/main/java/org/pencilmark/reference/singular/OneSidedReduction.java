package org.pencilmark.reference.singular;

import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Bidiagonal;
import org.pencilmark.linalg.Scales;
import org.pencilmark.linalg.Vectors;

/**
 * Bidiagonalization A V = U B by operations on columns alone, for a real m x n matrix with m >= n (Bosner and Drmac
 * 2005). B has the diagonal psi and the superdiagonal phi. V is orthogonal; U is so only as far as A is well conditioned.
 */
public final class OneSidedReduction {
    private final int n;
    private final double[][] a;
    private final double[][] u;
    private final double[][] v;
    private final double[] psi;
    private final double[] phi;

    private OneSidedReduction(Matrix matrix) {
        n = matrix.cols();
        if (n == 0 || matrix.rows() < n || !matrix.isReal()) {
            throw new IllegalArgumentException("A must be real, with m >= n >= 1, but is " + matrix.shape());
        }
        a = matrix.transpose().toRows();
        u = new double[n][];
        v = Matrices.identity(n).toRows();
        psi = new double[n];
        phi = new double[n - 1];
    }

    /** Barlow's reduction, which takes each reflector from the new column of U. B and V are backward stable. */
    public static Bidiagonal barlow(Matrix a) {
        OneSidedReduction form = new OneSidedReduction(a);
        for (int j = 0; j < form.n - 1; j++) {
            form.orthogonalize(j);
            form.phi[j] = form.reflectColumnsAfter(j, form.u[j]);
        }
        return form.finish();
    }

    /** Ralha's reduction, which first makes A'A tridiagonal, implicitly. It is not backward stable. */
    public static Bidiagonal ralha(Matrix a) {
        OneSidedReduction form = new OneSidedReduction(a);
        for (int j = 0; j < form.n - 2; j++) {
            form.reflectColumnsAfter(j, form.a[j]);
        }
        for (int j = 0; j < form.n - 1; j++) {
            form.orthogonalize(j);
            form.phi[j] = Vectors.dot(form.u[j], form.a[j + 1]);
        }
        return form.finish();
    }

    /** One step of Gram and Schmidt, against the last column of U alone. A zero column stays zero. */
    private void orthogonalize(int j) {
        double[] r = j == 0 ? a[0] : Vectors.plus(a[j], -phi[j - 1], u[j - 1]);
        psi[j] = Vectors.norm(r);
        u[j] = unit(r);
    }

    /** Makes all columns after j + 1 orthogonal to a vector, and returns its product with column j + 1. */
    private double reflectColumnsAfter(int j, double[] vector) {
        double[] z = Vectors.of(n - j - 1, i -> Vectors.dot(vector, a[j + 1 + i]));
        double length = Vectors.norm(z);
        if (length == 0) {
            return 0;
        }
        double[] w = unit(z);
        double sign = Math.copySign(1, w[0]);
        w[0] += sign;
        reflect(a, j + 1, w);
        reflect(v, j + 1, w);
        return -sign * length;
    }

    /** Multiplies the columns from {@code first} on by I - w w' / |w_0|. */
    private static void reflect(double[][] columns, int first, double[] w) {
        double[] combination = new double[columns[first].length];
        for (int i = 0; i < w.length; i++) {
            addMultiple(combination, w[i], columns[first + i]);
        }
        for (int i = 0; i < w.length; i++) {
            addMultiple(columns[first + i], -w[i] / Math.abs(w[0]), combination);
        }
    }

    private static void addMultiple(double[] target, double factor, double[] x) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * x[i];
        }
    }

    /** A power of two comes first, since a subnormal length has too few digits to divide by. */
    private static double[] unit(double[] x) {
        double[] moderate = Vectors.times(x, Scales.reciprocal(Vectors.maxAbs(x)));
        double length = Vectors.norm(moderate);
        return length == 0 ? moderate : Vectors.map(moderate, entry -> entry / length);
    }

    private Bidiagonal finish() {
        orthogonalize(n - 1);
        return new Bidiagonal(
                Matrix.ofRows(u).transpose(), psi, phi, Matrix.ofRows(v).transpose());
    }
}
