package org.pencilmark.linalg;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dgbtrf_work;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dgbtrs_work;
import static org.bytedeco.openblas.global.openblas.LAPACKE_zgbtrf_work;
import static org.bytedeco.openblas.global.openblas.LAPACKE_zgbtrs_work;
import static org.pencilmark.linalg.Lapack.COLUMNS;

import java.util.List;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrix;

/** The factorization with partial pivoting of a sum of sparse matrices that a {@link BandOrder} makes narrow. */
final class BandLu implements LinearSolver {
    private final int[] place;
    private final int n;
    private final int width;
    private final int height;
    private final boolean complex;
    private final double[] band;
    private final int[] pivots;
    private final boolean singular;

    BandLu(BandOrder order, List<CompressedColumns> parts, List<Complex> factors) {
        place = order.place();
        n = place.length;
        width = order.width();
        height = 3 * width + 1; // pivoting doubles the upper band
        complex = !factors.stream().allMatch(Complex::isReal);
        band = Lapack.room(n * height, complex);
        for (int k = 0; k < parts.size(); k++) {
            add(parts.get(k), factors.get(k));
        }
        pivots = new int[n];
        int info = complex
                ? LAPACKE_zgbtrf_work(COLUMNS, n, n, width, width, band, height, pivots)
                : LAPACKE_dgbtrf_work(COLUMNS, n, n, width, width, band, height, pivots);
        singular = Lapack.accepted("gbtrf", info) > 0;
    }

    private void add(CompressedColumns part, Complex factor) {
        for (int j = 0; j < n; j++) {
            for (int p = part.starts()[j]; p < part.starts()[j + 1]; p++) {
                int k = index(place[part.rows()[p]], place[j]);
                band[k] += factor.re() * part.values()[p];
                if (complex) {
                    band[k + 1] += factor.im() * part.values()[p];
                }
            }
        }
    }

    private int index(int i, int j) {
        return (complex ? 2 : 1) * (2 * width + i - j + j * height);
    }

    @Override
    public boolean isSingular() {
        return singular;
    }

    @Override
    public long storedEntries() {
        return (long) n * height;
    }

    @Override
    public Complex logDeterminant() {
        Complex sum = Complex.ZERO;
        for (int i = 0; i < n; i++) {
            Complex pivot = new Complex(band[index(i, i)], complex ? band[index(i, i) + 1] : 0);
            sum = sum.plus((pivots[i] == i + 1 ? pivot : pivot.negate()).log());
        }
        return sum;
    }

    @Override
    public Matrix solve(Matrix b) {
        return solve(Lapack.NO, b);
    }

    @Override
    public Matrix solveAdjoint(Matrix b) {
        return solve(Lapack.CONJUGATE_TRANSPOSE, b);
    }

    private Matrix solve(byte operation, Matrix b) {
        Lapack.requireRows(b, n);
        if (singular) {
            throw new BreakdownException("the matrix is singular");
        }
        if (!complex && !b.isReal()) {
            return Lapack.byParts(b, part -> solve(operation, part));
        }
        int cols = b.cols();
        double[] x = Lapack.room(n * cols, complex);
        scatter(b.realPart(), x, 0);
        if (!b.isReal()) {
            scatter(b.imaginaryPart(), x, 1);
        }
        Lapack.check(
                "gbtrs",
                complex
                        ? LAPACKE_zgbtrs_work(COLUMNS, operation, n, width, width, cols, band, height, pivots, x, n)
                        : LAPACKE_dgbtrs_work(COLUMNS, operation, n, width, width, cols, band, height, pivots, x, n));
        return complex ? Matrix.complex(gather(x, cols, 0), gather(x, cols, 1)) : gather(x, cols, 0);
    }

    /** Reorders the real (0) or imaginary (1) part of a right side into LAPACK's storage. */
    private void scatter(Matrix part, double[] x, int offset) {
        double[] entries = part.toColumnMajor();
        int stride = complex ? 2 : 1;
        for (int top = 0; top < entries.length; top += n) {
            for (int i = 0; i < n; i++) {
                x[stride * (top + place[i]) + offset] = entries[top + i];
            }
        }
    }

    private Matrix gather(double[] x, int cols, int offset) {
        double[] entries = new double[n * cols];
        int stride = complex ? 2 : 1;
        for (int top = 0; top < entries.length; top += n) {
            for (int i = 0; i < n; i++) {
                entries[top + i] = x[stride * (top + place[i]) + offset];
            }
        }
        return Matrix.ofColumnMajor(n, cols, entries);
    }
}
