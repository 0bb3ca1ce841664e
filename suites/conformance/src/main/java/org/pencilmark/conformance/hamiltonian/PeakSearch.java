package org.pencilmark.conformance.hamiltonian;

import static org.pencilmark.linalg.Blas.product;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Algebra;
import org.pencilmark.linalg.Eigen;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.hamiltonian.FrequencyResponse;

/**
 * Finds the peak gain of a system over all frequencies, by level sets. It uses geev, and needs no test of whether an
 * eigenvalue is imaginary: a frequency that is no crossing only adds a point at which the gain is evaluated.
 */
final class PeakSearch {
    private static final int MAX_LEVELS = 100;

    /** A level just above the gain at infinity has an ill-conditioned matrix, so higher ones are tried as well. */
    private static final double[] RISES = {1e-12, 1e-8, 1e-4};

    /** Beyond this many eigenvalues, those that are far from the axis are passed over. */
    private static final int ALWAYS_TRIED = 16;

    private static final double FAR = 1e-4;

    private final Matrix a;
    private final Matrix b;
    private final Matrix c;
    private final Matrix d;
    private final DoubleUnaryOperator gain;

    /** The gain at a frequency. */
    record Peak(double frequency, double gain) {}

    private PeakSearch(Matrix a, Matrix b, Matrix c, Matrix d, DoubleUnaryOperator gain) {
        this.a = a;
        this.b = b;
        this.c = c;
        this.d = d;
        this.gain = gain;
    }

    /** For a stable system whose matrices have entries of about 1, or less. */
    static PeakSearch ofSystem(Matrix a, Matrix b, Matrix c, Matrix d) {
        return new PeakSearch(a, b, c, d, new FrequencyResponse(a, b, c, d)::gain);
    }

    /** For the resolvent of any matrix, whose peak is the reciprocal of the stability radius. */
    static PeakSearch ofResolvent(Matrix a) {
        Matrix identity = Matrices.identity(a.rows());
        return new PeakSearch(
                a,
                identity,
                identity,
                a.times(0),
                w -> Double.isInfinite(w) ? 0 : 1 / Svd.smallest(Algebra.shifted(a, new Complex(0, w))));
    }

    Peak at(double frequency) {
        return new Peak(frequency, gain.applyAsDouble(frequency));
    }

    /** The peak, from a search that starts at a hint among other frequencies. */
    Peak highest(double hint) {
        double reach = Norms.frobenius(a);
        Peak best = best(
                at(hint),
                DoubleStream.concat(
                        DoubleStream.of(Double.POSITIVE_INFINITY, reach / Math.PI, reach), Arrays.stream(heights(a))));
        int rise = 0;
        for (int step = 0;
                step < MAX_LEVELS && rise < RISES.length && best.gain > 0 && Double.isFinite(best.gain);
                step++) {
            double level = best.gain * (1 + RISES[rise]);
            double[] w = heights(levelMatrix(level));
            best = best(
                    best,
                    IntStream.range(1, w.length)
                            .boxed()
                            .flatMapToDouble(i -> DoubleStream.of((w[i - 1] + w[i]) / 2, Math.sqrt(w[i - 1] * w[i]))));
            rise = best.gain > level ? 0 : rise + 1;
        }
        return best;
    }

    private Peak best(Peak known, DoubleStream frequencies) {
        return frequencies
                .mapToObj(this::at)
                .reduce(known, BinaryOperator.maxBy(Comparator.comparingDouble(Peak::gain)));
    }

    /** Zero and the imaginary parts of the eigenvalues nearest to the axis, ascending. */
    private static double[] heights(Matrix m) {
        List<Complex> upper = Eigen.valuesOf(m).stream()
                .filter(z -> z.im() > 0)
                .sorted(Comparator.comparingDouble(z -> Math.abs(z.re())))
                .toList();
        double far = FAR * Norms.frobenius(m);
        return DoubleStream.concat(
                        DoubleStream.of(0),
                        IntStream.range(0, upper.size())
                                .filter(i -> i < ALWAYS_TRIED
                                        || Math.abs(upper.get(i).re()) <= far)
                                .mapToDouble(i -> upper.get(i).im()))
                .sorted()
                .toArray();
    }

    /** The system and its adjoint, joined by the equations of a pair of singular vectors with the level as their value. */
    private Matrix levelMatrix(double level) {
        Matrix coupling = Matrices.blocks(
                d.negate(),
                Matrices.identity(d.rows()).times(level),
                Matrices.identity(d.cols()).times(level),
                d.transpose().negate());
        return Matrices.blockDiagonal(a, a.transpose().negate())
                .plus(product(
                        Matrices.blockDiagonal(b, c.transpose().negate()),
                        Lu.of(coupling).solve(Matrices.blockDiagonal(c, b.transpose()))));
    }
}
