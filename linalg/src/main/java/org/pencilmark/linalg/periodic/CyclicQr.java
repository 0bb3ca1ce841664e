package org.pencilmark.linalg.periodic;

import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Blas;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Qr;
import org.pencilmark.linalg.Triangular;

/**
 * The QR factorization of the block-cyclic system D_k x_k + U_k x_(k+1) = f_k, with x_p = x_0, in time linear in p.
 * Gaussian elimination will not do here: its growth can be exponential in p (Wright 1993).
 *
 * <p>The blocks may be rectangular, if the whole is square and not singular by its shape. They must be scaled to about 1,
 * since a pivot below eps^2 is raised to that.
 */
public final class CyclicQr {
    private static final double LEAST_PIVOT = EPS * EPS;
    private static final int INVERSE_ITERATIONS = 10;

    /** A block row of R: its triangular block, those on the next and on the last unknown, and its part of Q* f. */
    private record Row(Matrix diagonal, Matrix onNext, Matrix onLast, Matrix right) {}

    private final List<Row> rows = new ArrayList<>();

    /** Factors a system with no right side. */
    public CyclicQr(List<Matrix> d, List<Matrix> u) {
        this(d, u, d.stream().map(block -> Matrices.zeros(block.rows(), 0)).toList());
    }

    public CyclicQr(List<Matrix> d, List<Matrix> u, List<Matrix> f) {
        int p = d.size();
        int last = d.get(p - 1).cols();
        // The last equation is carried along, as its block on the current unknown and its remaining columns.
        Matrix onCurrent = u.get(p - 1);
        Matrix rest = Matrices.sideBySide(d.get(p - 1), f.get(p - 1));
        for (int k = 0; k < p - 1; k++) {
            int n = d.get(k).cols();
            int split = n + u.get(k).cols();
            Matrix r = Qr.of(Matrices.stacked(
                            Matrices.sideBySide(
                                    d.get(k), u.get(k), Matrices.zeros(d.get(k).rows(), last), f.get(k)),
                            Matrices.sideBySide(onCurrent, Matrices.zeros(rest.rows(), split - n), rest)))
                    .r();
            rows.add(row(r, n, split, split + last));
            onCurrent = r.block(n, r.rows(), n, split);
            rest = r.block(n, r.rows(), split, r.cols());
        }
        Matrix closing = Matrices.sideBySide(onCurrent.plus(rest.columns(0, last)), rest.columns(last, rest.cols()));
        rows.add(row(Qr.of(closing).r(), last, last, last));
    }

    private static Row row(Matrix r, int n, int endOfNext, int endOfLast) {
        return new Row(
                Matrix.ofComplex(
                        n,
                        n,
                        (i, j) -> i == j && r.at(i, i).abs() < LEAST_PIVOT ? Complex.of(LEAST_PIVOT) : r.at(i, j)),
                r.block(0, n, n, endOfNext),
                r.block(0, n, endOfNext, endOfLast),
                r.block(0, n, endOfLast, r.cols()));
    }

    /** x_0 to x_(p-1). */
    public List<Matrix> solution() {
        return solveUpper(rows.stream().map(Row::right).toList());
    }

    /** The logarithm of the modulus of the determinant. */
    public double logAbsDeterminant() {
        return rows.stream()
                .flatMap(row -> row.diagonal.diagonal().stream())
                .mapToDouble(pivot -> Math.log(pivot.abs()))
                .sum();
    }

    /**
     * An upper bound on the smallest singular value, by inverse iteration.
     *
     * @param enough a bound that need not be improved; one above it is nearly sharp
     */
    public double smallestSingularValue(double enough) {
        Random random = new Random(rows.size());
        List<Matrix> x = rows.stream()
                .map(row -> Matrix.of(row.diagonal.rows(), 1, (i, j) -> random.nextGaussian()))
                .toList();
        double bound = Double.POSITIVE_INFINITY;
        try {
            for (int step = 0; step < 2 * INVERSE_ITERATIONS && (step < 2 || bound > enough) && bound > 0; step++) {
                double length = length(x);
                List<Matrix> unit =
                        x.stream().map(part -> part.dividedBy(length)).toList();
                x = step % 2 == 0 ? solveAdjoint(unit) : solveUpper(unit);
                bound = Double.isNaN(length(x)) ? 0 : 1 / length(x);
            }
        } catch (BreakdownException overflow) {
            return 0;
        }
        return bound;
    }

    private static double length(List<Matrix> x) {
        return Norms.frobenius(Matrices.stacked(x));
    }

    private List<Matrix> solveUpper(List<Matrix> b) {
        int last = rows.size() - 1;
        Matrix[] x = new Matrix[last + 1];
        x[last] = Triangular.solveUpper(rows.get(last).diagonal, b.get(last));
        for (int k = last - 1; k >= 0; k--) {
            Row row = rows.get(k);
            x[k] = Triangular.solveUpper(
                    row.diagonal, b.get(k).minus(product(row.onNext, x[k + 1])).minus(product(row.onLast, x[last])));
        }
        return List.of(x);
    }

    private List<Matrix> solveAdjoint(List<Matrix> b) {
        int last = rows.size() - 1;
        Matrix[] x = b.toArray(Matrix[]::new);
        for (int k = 0; k <= last; k++) {
            Row row = rows.get(k);
            x[k] = Triangular.solveLower(row.diagonal.adjoint(), x[k]);
            if (k < last) {
                x[k + 1] = x[k + 1].minus(Blas.adjointProduct(row.onNext, x[k]));
                x[last] = x[last].minus(Blas.adjointProduct(row.onLast, x[k]));
            }
        }
        return List.of(x);
    }
}
