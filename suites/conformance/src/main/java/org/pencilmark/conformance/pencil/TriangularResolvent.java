package org.pencilmark.conformance.pencil;

import java.util.function.UnaryOperator;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Vectors;

/** The {@link Resolvent} of a pencil b S + a T whose matrices are upper triangular, as in a Schur form. O(n^2) a point. */
class TriangularResolvent implements Resolvent {
    private static final int RIGHT_SIDES = 4;

    private final int n;
    private final Parts s;
    private final Parts t;
    /** P(z) / w(z) at the last point. */
    private final Parts p;

    private final List<Parts> gaussians = new ArrayList<>();

    /** Complex numbers; for a matrix, column by column. */
    record Parts(double[] re, double[] im) {
        static Parts of(Matrix a) {
            return new Parts(a.realPart().toColumnMajor(), a.imaginaryPart().toColumnMajor());
        }

        Parts times(double factor) {
            return new Parts(Vectors.times(re, factor), Vectors.times(im, factor));
        }

        /** The real and imaginary parts of a matrix, as a linear map. */
        static UnaryOperator<Parts> multiplier(Matrix a) {
            Matrix real = a.realPart();
            Matrix imaginary = a.imaginaryPart();
            return x -> new Parts(
                    Vectors.minus(real.times(x.re), imaginary.times(x.im)),
                    Vectors.plus(real.times(x.im), imaginary.times(x.re)));
        }

        double length() {
            return new Complex(Vectors.norm(re), Vectors.norm(im)).abs();
        }
    }

    TriangularResolvent(Matrix s, Matrix t) {
        this(s, t, s.rows());
    }

    /** For a subclass whose inverse is a matrix of another order. */
    TriangularResolvent(Matrix s, Matrix t, int order) {
        n = s.rows();
        this.s = Parts.of(s);
        this.t = Parts.of(t);
        p = new Parts(new double[n * n], new double[n * n]);
        Random random = new Random(n);
        for (int k = 0; k < RIGHT_SIDES; k++) {
            gaussians.add(
                    new Parts(Vectors.of(order, i -> random.nextGaussian()), Vectors.of(order, i -> random.nextGaussian()))
                            .times(Math.sqrt(0.5)));
        }
    }

    /** Two steps of inverse iteration. An overflow means that the matrix is singular for all purposes. */
    @Override
    public double smallestSingularValue(Point z) {
        moveTo(z);
        Parts x = gaussians.get(0);
        double length = x.length();
        for (int step = 0; step < 4; step++) {
            x = step % 2 == 0 ? inverseTimes(z, x.times(1 / length)) : inverseAdjointTimes(z, x.times(1 / length));
            length = x.length();
            if (!Double.isFinite(length)) {
                return 0;
            }
        }
        return 1 / length;
    }

    /** The larger of the sum over the inverse's diagonal and an estimate of its Frobenius norm. */
    @Override
    public double inverseNorm(Point z, double enough) {
        double diagonal = inverseDiagonalSum(z);
        if (diagonal > enough) {
            return diagonal;
        }
        moveTo(z);
        double squares = 0;
        for (int k = 0; k < RIGHT_SIDES && squares <= RIGHT_SIDES * enough * enough; k++) {
            squares += Math.pow(inverseTimes(z, gaussians.get(k).times(1)).length(), 2);
        }
        return Double.isNaN(squares) ? Double.POSITIVE_INFINITY : Math.max(diagonal, Math.sqrt(squares / RIGHT_SIDES));
    }

    @Override
    public Complex logDeterminant(Point z) {
        return SpectrumChecks.logOfProduct(n, i -> diagonal(z, i));
    }

    /** The sum of the moduli on the diagonal of the inverse, which is at most the sum of its singular values. */
    double inverseDiagonalSum(Point z) {
        double weight = z.a().abs() + z.b().abs();
        double sum = 0;
        for (int i = 0; i < n; i++) {
            sum += weight / diagonal(z, i).abs();
        }
        return sum;
    }

    /** (P(z) / w(z))^-1 x, where z is the last point moved to. It may overwrite x. */
    Parts inverseTimes(Point z, Parts x) {
        solve(x);
        return x;
    }

    /** As {@link #inverseTimes}, for the adjoint. */
    Parts inverseAdjointTimes(Point z, Parts x) {
        solveAdjoint(x);
        return x;
    }

    private Complex diagonal(Point z, int i) {
        int k = i + i * n;
        return z.b().times(new Complex(s.re[k], s.im[k])).plus(z.a().times(new Complex(t.re[k], t.im[k])));
    }

    private void moveTo(Point z) {
        double weight = z.a().abs() + z.b().abs();
        Complex a = z.a().dividedBy(weight);
        Complex b = z.b().dividedBy(weight);
        for (int j = 0; j < n; j++) {
            for (int k = j * n; k <= j + j * n; k++) {
                p.re[k] = b.re() * s.re[k] - b.im() * s.im[k] + a.re() * t.re[k] - a.im() * t.im[k];
                p.im[k] = b.re() * s.im[k] + b.im() * s.re[k] + a.re() * t.im[k] + a.im() * t.re[k];
            }
        }
    }

    /** x := P^-1 x. */
    private void solve(Parts x) {
        for (int j = n - 1; j >= 0; j--) {
            int column = j * n;
            Complex entry = new Complex(x.re[j], x.im[j]).dividedBy(new Complex(p.re[column + j], p.im[column + j]));
            double re = entry.re();
            double im = entry.im();
            x.re[j] = re;
            x.im[j] = im;
            for (int i = 0; i < j; i++) {
                x.re[i] -= p.re[column + i] * re - p.im[column + i] * im;
                x.im[i] -= p.re[column + i] * im + p.im[column + i] * re;
            }
        }
    }

    /** x := P^-* x. */
    private void solveAdjoint(Parts x) {
        for (int j = 0; j < n; j++) {
            int column = j * n;
            double re = x.re[j];
            double im = x.im[j];
            for (int i = 0; i < j; i++) {
                re -= p.re[column + i] * x.re[i] + p.im[column + i] * x.im[i];
                im -= p.re[column + i] * x.im[i] - p.im[column + i] * x.re[i];
            }
            Complex entry = new Complex(re, im).dividedBy(new Complex(p.re[column + j], -p.im[column + j]));
            x.re[j] = entry.re();
            x.im[j] = entry.im();
        }
    }
}
