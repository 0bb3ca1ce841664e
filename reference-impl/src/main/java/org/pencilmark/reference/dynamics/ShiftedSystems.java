package org.pencilmark.reference.dynamics;

import java.util.List;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.CompressedColumns;
import org.pencilmark.linalg.HermitianEigen;
import org.pencilmark.linalg.Schur;
import org.pencilmark.linalg.Vectors;

/**
 * Solves with z I - A for all nodes z of a contour at once, in the basis of a real Schur form A = Q T Q'. That serves a
 * defective A as well as any other. The innermost loops run over the nodes, on flat arrays. Immutable.
 */
final class ShiftedSystems {
    private final Matrix q;
    private final Matrix t;
    private final CompressedColumns columns;
    private final List<Complex> spectrum;

    /** One complex number for each node of a contour. */
    record Lanes(double[] re, double[] im) {
        static Lanes of(List<Complex> values) {
            ComplexVector vector = ComplexVector.of(values);
            return new Lanes(vector.re(), vector.im());
        }

        static Lanes filled(int count, double value) {
            return new Lanes(Vectors.filled(count, value), new double[count]);
        }

        Complex get(int p) {
            return new Complex(re[p], im[p]);
        }

        void set(int p, Complex value) {
            re[p] = value.re();
            im[p] = value.im();
        }

        void add(double factor, Lanes other) {
            addTo(re, factor, other.re);
            addTo(im, factor, other.im);
        }

        /** Replaces each number s by s factor + term. */
        void horner(Lanes factor, double term) {
            for (int p = 0; p < re.length; p++) {
                double real = re[p] * factor.re[p] - im[p] * factor.im[p] + term;
                im[p] = re[p] * factor.im[p] + im[p] * factor.re[p];
                re[p] = real;
            }
        }

        private static void addTo(double[] sum, double factor, double[] terms) {
            for (int p = 0; p < sum.length; p++) {
                sum[p] += factor * terms[p];
            }
        }
    }

    ShiftedSystems(Matrix a) {
        if (a.isHermitian()) {
            HermitianEigen eigen = HermitianEigen.of(a.toDense());
            q = eigen.vectors();
            t = Matrices.diagonal(eigen.values());
            spectrum = t.diagonal().stream().toList();
        } else {
            Schur schur = Schur.of(a.toDense());
            q = schur.q();
            t = schur.t();
            spectrum = schur.values().stream().toList();
        }
        columns = CompressedColumns.of(t);
    }

    List<Complex> spectrum() {
        return spectrum;
    }

    double[] toSchurBasis(double[] x) {
        return q.transposeTimes(x);
    }

    double[] fromSchurBasis(double[] y) {
        return q.times(y);
    }

    /** The real part of the sum over p of (z_p I - T)^-1 b_p. It overwrites b, which has an entry for each row. */
    double[] sum(Lanes z, Lanes[] b) {
        for (int last = b.length - 1; last >= 0; ) {
            int first = last > 0 && t.get(last, last - 1) != 0 ? last - 1 : last;
            if (first == last) {
                divide(z, t.get(last, last), b[last]);
            } else {
                solvePair(z, first, b[first], b[last]);
            }
            for (int k = first; k <= last; k++) {
                for (int at = columns.starts()[k]; at < columns.starts()[k + 1] && columns.rows()[at] < first; at++) {
                    b[columns.rows()[at]].add(columns.values()[at], b[k]);
                }
            }
            last = first - 1;
        }
        double[] sums = new double[b.length];
        for (int i = 0; i < b.length; i++) {
            for (double term : b[i].re) {
                sums[i] += term;
            }
        }
        return sums;
    }

    private static void divide(Lanes z, double eigenvalue, Lanes b) {
        for (int p = 0; p < b.re.length; p++) {
            double re = z.re[p] - eigenvalue;
            double reciprocal = 1 / (re * re + z.im[p] * z.im[p]);
            double real = (b.re[p] * re + b.im[p] * z.im[p]) * reciprocal;
            b.im[p] = (b.im[p] * re - b.re[p] * z.im[p]) * reciprocal;
            b.re[p] = real;
        }
    }

    /** Cramer's rule on the 2 x 2 block of a conjugate pair. */
    private void solvePair(Lanes z, int i, Lanes upper, Lanes lower) {
        Complex first = Complex.of(t.get(i, i));
        Complex second = Complex.of(t.get(i + 1, i + 1));
        double above = t.get(i, i + 1);
        double below = t.get(i + 1, i);
        for (int p = 0; p < z.re.length; p++) {
            Complex top = z.get(p).minus(first);
            Complex bottom = z.get(p).minus(second);
            Complex inverse = Complex.ONE.dividedBy(top.times(bottom).minus(Complex.of(above * below)));
            Complex given = upper.get(p);
            upper.set(p, bottom.times(given).plus(lower.get(p).times(above)).times(inverse));
            lower.set(p, top.times(lower.get(p)).plus(given.times(below)).times(inverse));
        }
    }
}
