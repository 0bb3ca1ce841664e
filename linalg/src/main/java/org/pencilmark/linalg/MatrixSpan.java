package org.pencilmark.linalg;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.SparseBuilder;

/**
 * The linear combinations of some square matrices, such as A - z B, to be applied and factored many times. They are
 * sparse if all the matrices are. The pattern is analysed once, and a narrow band goes to LAPACK.
 */
public final class MatrixSpan {
    private static final int WIDEST_BAND = 64;
    private static final long LARGEST_BAND = 50_000_000;

    private final int n;
    private final boolean sparse;
    private final double[] norms;
    private final List<Part> parts = new ArrayList<>();
    private final @Nullable BandOrder bandOrder;

    /** The real or the imaginary part of one of the matrices. */
    private record Part(int owner, Complex unit, CompressedColumns entries) {}

    public MatrixSpan(List<Matrix> matrices) {
        n = Lapack.order(matrices.get(0));
        sparse = matrices.stream().allMatch(Matrix::isSparse);
        norms = matrices.stream().mapToDouble(Norms::twoBound).toArray();
        for (int i = 0; i < matrices.size(); i++) {
            Matrix a = matrices.get(i);
            parts.add(new Part(i, Complex.ONE, CompressedColumns.of(a.realPart())));
            if (!a.isReal()) {
                parts.add(new Part(i, Complex.I, CompressedColumns.of(a.imaginaryPart())));
            }
        }
        BandOrder order = sparse ? BandOrder.of(n, patterns()) : null;
        bandOrder =
                order != null && order.width() <= WIDEST_BAND && 3L * order.width() * n <= LARGEST_BAND ? order : null;
    }

    /** {@link Norms#twoBound} of each matrix. */
    public double[] norms() {
        return norms.clone();
    }

    /** The combination with one coefficient for each matrix. */
    public Combination combination(List<Complex> coefficients) {
        return new Combination(coefficients);
    }

    private List<CompressedColumns> patterns() {
        return parts.stream().map(Part::entries).toList();
    }

    /** One member of the span. It is assembled only on demand. */
    public final class Combination {
        private final List<Complex> coefficients;
        private final List<Complex> factors;

        private Combination(List<Complex> coefficients) {
            this.coefficients = coefficients;
            factors = parts.stream()
                    .map(part -> coefficients.get(part.owner).times(part.unit))
                    .toList();
        }

        public boolean isSparse() {
            return sparse;
        }

        /** The sum of the norms of the terms, which no cancellation lowers. */
        public double weight() {
            return Vectors.dot(
                    norms, Vectors.of(norms.length, i -> coefficients.get(i).abs()));
        }

        /** A neighbour in the span, in which each term has changed by about a share of the weight. */
        public Combination perturbed(double share) {
            double change = share * weight();
            return new Combination(IntStream.range(0, norms.length)
                    .mapToObj(i ->
                            coefficients.get(i).plus(Complex.of(norms[i] == 0 ? 0 : change * Math.cos(i) / norms[i])))
                    .toList());
        }

        public Matrix matrix() {
            Matrix re = assemble(Complex::re);
            return factors.stream().allMatch(Complex::isReal) ? re : Matrix.complex(re, assemble(Complex::im));
        }

        public LinearSolver factor() {
            if (!Double.isFinite(weight())) {
                throw new BreakdownException("the matrix has a non-finite entry");
            }
            return bandOrder != null ? new BandLu(bandOrder, patterns(), factors) : LinearSolver.of(matrix());
        }

        /** The product, which is dense. */
        public Matrix times(Matrix x) {
            Lapack.requireRows(x, n);
            double[] xRe = x.realPart().toColumnMajor();
            double[] xIm = x.imaginaryPart().toColumnMajor();
            double[] re = new double[xRe.length];
            double[] im = new double[xRe.length];
            for (int k = 0; k < parts.size(); k++) {
                CompressedColumns a = parts.get(k).entries;
                Complex factor = factors.get(k);
                for (int top = 0; top < re.length && !factor.isZero(); top += n) {
                    for (int j = 0; j < n; j++) {
                        double u = factor.re() * xRe[top + j] - factor.im() * xIm[top + j];
                        double v = factor.re() * xIm[top + j] + factor.im() * xRe[top + j];
                        for (int p = a.starts()[j]; p < a.starts()[j + 1]; p++) {
                            re[top + a.rows()[p]] += a.values()[p] * u;
                            im[top + a.rows()[p]] += a.values()[p] * v;
                        }
                    }
                }
            }
            return Matrix.complex(Matrix.ofColumnMajor(n, x.cols(), re), Matrix.ofColumnMajor(n, x.cols(), im));
        }

        private Matrix assemble(ToDoubleFunction<Complex> component) {
            if (sparse) {
                SparseBuilder sum = new SparseBuilder(n, n);
                visit(component, sum::add);
                return sum.build();
            }
            double[] sum = new double[n * n];
            visit(component, (i, j, value) -> sum[i + j * n] += value);
            return Matrix.ofColumnMajor(n, n, sum);
        }

        private void visit(ToDoubleFunction<Complex> component, Matrix.EntryVisitor visitor) {
            for (int k = 0; k < parts.size(); k++) {
                CompressedColumns a = parts.get(k).entries;
                double factor = component.applyAsDouble(factors.get(k));
                for (int j = 0; j < n && factor != 0; j++) {
                    for (int p = a.starts()[j]; p < a.starts()[j + 1]; p++) {
                        visitor.visit(a.rows()[p], j, factor * a.values()[p]);
                    }
                }
            }
        }
    }
}
