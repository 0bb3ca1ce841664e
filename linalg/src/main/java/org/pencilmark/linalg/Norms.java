package org.pencilmark.linalg;

import java.util.Arrays;
import org.pencilmark.api.Matrix;

/** Norms of matrices, free of overflow and underflow. Each is NaN if an entry is. Only singular values make a matrix dense. */
public final class Norms {
    private Norms() {}

    /** The largest singular value. */
    public static double two(Matrix a) {
        if (!a.isFinite()) {
            return a.maxAbs();
        }
        return a.isEmpty() ? 0 : Svd.values(a)[0];
    }

    /** A cheap bound from above on the 2-norm: the geometric mean of {@link #one} and {@link #infinity}. */
    public static double twoBound(Matrix a) {
        Matrix moduli = a.abs();
        double[] columnSums = moduli.transposeTimes(Vectors.filled(a.rows(), 1));
        double[] rowSums = moduli.times(Vectors.filled(a.cols(), 1));
        return Math.sqrt(Vectors.maxAbs(columnSums)) * Math.sqrt(Vectors.maxAbs(rowSums));
    }

    public static double frobenius(Matrix a) {
        return Vectors.norm(ofColumns(a));
    }

    /** The Frobenius norm as a divisor: 1 for a zero matrix. */
    public static double frobeniusOrOne(Matrix a) {
        return a.maxAbs() == 0 ? 1 : frobenius(a);
    }

    /** The smallest singular value over the largest; 0 for a zero matrix. */
    public static double reciprocalCondition(Matrix a) {
        double[] s = Svd.values(a);
        return s[0] == 0 ? 0 : s[s.length - 1] / s[0];
    }

    /** The largest sum of moduli in a column. */
    public static double one(Matrix a) {
        return Vectors.maxAbs(a.abs().transposeTimes(Vectors.filled(a.rows(), 1)));
    }

    /** The largest sum of moduli in a row. */
    public static double infinity(Matrix a) {
        return Vectors.maxAbs(a.abs().times(Vectors.filled(a.cols(), 1)));
    }

    /** The 2-norm of each column. */
    public static double[] ofColumns(Matrix a) {
        Matrix real = a.isReal() ? a : a.abs();
        if (real.isSparse()) {
            CompressedColumns columns = CompressedColumns.of(real);
            return Vectors.of(a.cols(), j -> length(columns.values(), columns.starts()[j], columns.starts()[j + 1]));
        }
        double[] entries = real.toColumnMajor();
        return Vectors.of(a.cols(), j -> length(entries, j * a.rows(), (j + 1) * a.rows()));
    }

    private static double length(double[] entries, int from, int to) {
        return Vectors.norm(Arrays.copyOfRange(entries, from, to));
    }

    /** The largest modulus in each row. */
    public static double[] rowMaxima(Matrix a) {
        double[] largest = new double[a.rows()];
        (a.isReal() ? a : a.abs()).forEachNonzero((i, j, x) -> largest[i] = Math.max(largest[i], Math.abs(x)));
        return largest;
    }

    /** The largest modulus in each column. */
    public static double[] columnMaxima(Matrix a) {
        double[] largest = new double[a.cols()];
        (a.isReal() ? a : a.abs()).forEachNonzero((i, j, x) -> largest[j] = Math.max(largest[j], Math.abs(x)));
        return largest;
    }

    /** The matrix with each nonzero column scaled to length 1. */
    public static Matrix withUnitColumns(Matrix a) {
        // Powers of two come first, since a length near either end of the range has no usable reciprocal.
        Matrix moderate = a.scaleColumns(Scales.ofColumns(a));
        return moderate.scaleColumns(Vectors.map(ofColumns(moderate), length -> length == 0 ? 1 : 1 / length));
    }
}
