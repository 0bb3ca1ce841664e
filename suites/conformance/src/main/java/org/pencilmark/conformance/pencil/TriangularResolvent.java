package org.pencilmark.conformance.pencil;

import static org.pencilmark.linalg.Precision.EPS;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Vectors;

/** The {@link Resolvent} of a pencil b S + a T whose matrices are upper triangular, as in a Schur form. O(n^2) a point. */
class TriangularResolvent implements Resolvent {
    private static final int RIGHT_SIDES = 4;

    private final int n;
    /** Each column down to the diagonal is an array of its own, which lets the JIT vectorize the loops. */
    private final List<Parts> s;

    private final List<Parts> t;
    /** P(z) / w(z) at the last point. */
    private final List<Parts> p;

    private final boolean isTDiagonal;
    private final List<Parts> gaussians = new ArrayList<>();

    /** A complex vector. */
    record Parts(double[] re, double[] im) {
        static Parts of(Matrix a) {
            return new Parts(a.realPart().toColumnMajor(), a.imaginaryPart().toColumnMajor());
        }

        Parts times(double factor) {
            return new Parts(Vectors.times(re, factor), Vectors.times(im, factor));
        }

        Complex at(int i) {
            return new Complex(re[i], im[i]);
        }

        /** Becomes a multiple of another vector. */
        void assign(Complex factor, Parts x) {
            combine(re, 0, factor.re(), x.re, -factor.im(), x.im, 0, re.length);
            combine(im, 0, factor.re(), x.im, factor.im(), x.re, 0, re.length);
        }

        /** Adds a multiple of a range of another vector. */
        void add(Complex factor, Parts x, int from, int to) {
            combine(re, 1, factor.re(), x.re, -factor.im(), x.im, from, to);
            combine(im, 1, factor.re(), x.im, factor.im(), x.re, from, to);
        }

        private static void combine(
                double[] sum, double keep, double a, double[] x, double b, double[] y, int from, int to) {
            for (int i = from; i < to; i++) {
                sum[i] = keep * sum[i] + (a * x[i] + b * y[i]);
            }
        }

        /** A matrix as a linear map. */
        static UnaryOperator<Parts> multiplier(Matrix a) {
            List<Parts> columns =
                    IntStream.range(0, a.cols()).mapToObj(j -> of(a.column(j))).toList();
            return x -> {
                Parts sum = new Parts(new double[a.rows()], new double[a.rows()]);
                for (int j = 0; j < columns.size(); j++) {
                    sum.add(x.at(j), columns.get(j), 0, a.rows());
                }
                return sum;
            };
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
        this.s = upperColumns(s);
        this.t = upperColumns(t);
        p = upperColumns(t);
        isTDiagonal = t.equals(Matrices.diagonal(t.diagonal()));
        Random random = new Random(n);
        for (int k = 0; k < RIGHT_SIDES; k++) {
            gaussians.add(new Parts(
                            Vectors.of(order, i -> random.nextGaussian()),
                            Vectors.of(order, i -> random.nextGaussian()))
                    .times(Math.sqrt(0.5)));
        }
    }

    /** Two steps of inverse iteration, or one if that reaches rounding level. An overflow means that the matrix is singular for all purposes. */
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
            if (step == 1 && length * n * EPS >= 1) {
                break;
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

    private static List<Parts> upperColumns(Matrix a) {
        return IntStream.range(0, a.cols())
                .mapToObj(j -> Parts.of(a.block(0, j + 1, j, j + 1)))
                .toList();
    }

    private Complex diagonal(Point z, int i) {
        return z.b().times(s.get(i).at(i)).plus(z.a().times(t.get(i).at(i)));
    }

    private void moveTo(Point z) {
        double weight = z.a().abs() + z.b().abs();
        Complex a = z.a().dividedBy(weight);
        Complex b = z.b().dividedBy(weight);
        for (int j = 0; j < n; j++) {
            p.get(j).assign(b, s.get(j));
            p.get(j).add(a, t.get(j), isTDiagonal ? j : 0, j + 1);
        }
    }

    /** x := P^-1 x. */
    private void solve(Parts x) {
        for (int j = n - 1; j >= 0; j--) {
            Complex entry = x.at(j).dividedBy(p.get(j).at(j));
            x.re[j] = entry.re();
            x.im[j] = entry.im();
            x.add(entry.negate(), p.get(j), 0, j);
        }
    }

    /** x := P^-* x. */
    private void solveAdjoint(Parts x) {
        for (int j = 0; j < n; j++) {
            Parts column = p.get(j);
            double re = x.re[j];
            double im = x.im[j];
            for (int i = 0; i < j; i++) {
                re -= column.re[i] * x.re[i] + column.im[i] * x.im[i];
                im -= column.re[i] * x.im[i] - column.im[i] * x.re[i];
            }
            Complex entry = new Complex(re, im).dividedBy(column.at(j).conjugate());
            x.re[j] = entry.re();
            x.im[j] = entry.im();
        }
    }
}
