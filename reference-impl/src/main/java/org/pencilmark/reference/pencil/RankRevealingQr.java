package org.pencilmark.reference.pencil;

import static org.pencilmark.linalg.Blas.product;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Qr;
import org.pencilmark.linalg.Triangular;

/**
 * Chan's (1987) factorization A P = Q R of a matrix with no more columns than rows. Column pivoting alone can hide a
 * small singular value in the leading block R11; here each one found there is moved out of it.
 *
 * @param q square
 * @param r square, of the order of the columns
 * @param order column j of Q R is column order[j] of A
 * @param rank the order of R11
 * @param smallest an estimate of the smallest singular value of R11; infinite if that is empty
 */
public record RankRevealingQr(Matrix q, Matrix r, int[] order, int rank, double smallest) {
    private static final int INVERSE_ITERATIONS = 4;

    /** Factors so that the singular values of R11 exceed a threshold. */
    public static RankRevealingQr of(Matrix a, double threshold) {
        Qr qr = Qr.pivoted(a);
        int[] order = qr.permutation();
        Matrix r = qr.r();
        int rank = (int) r.diagonal().stream()
                .takeWhile(entry -> entry.abs() > threshold)
                .count();
        for (; rank > 0; rank--) {
            Matrix leading = r.block(0, rank, 0, rank);
            Matrix v = smallestRightVector(leading);
            double smallest = Norms.frobenius(product(leading, v));
            if (smallest > threshold) {
                return new RankRevealingQr(qr.fullQ(), r, order, rank, smallest);
            }
            int worst = IntStream.range(0, rank)
                    .boxed()
                    .max(Comparator.comparingDouble(i -> v.at(i, 0).abs()))
                    .orElseThrow();
            int column = order[worst];
            System.arraycopy(order, worst + 1, order, worst, rank - 1 - worst);
            order[rank - 1] = column;
            qr = Qr.of(a.selectColumns(order));
            r = qr.r();
        }
        return new RankRevealingQr(qr.fullQ(), r, order, 0, Double.POSITIVE_INFINITY);
    }

    /** The 2-norm of the block R22 that counts as zero. */
    public double neglected() {
        return Norms.two(r.block(rank, r.rows(), rank, r.cols()));
    }

    private static Matrix smallestRightVector(Matrix triangle) {
        Matrix adjoint = triangle.adjoint();
        Matrix v = Matrix.of(triangle.rows(), 1, (i, j) -> Math.cos(i + 1));
        for (int step = 0; step < INVERSE_ITERATIONS; step++) {
            v = Norms.withUnitColumns(Triangular.solveLower(adjoint, v));
            v = Norms.withUnitColumns(Triangular.solveUpper(triangle, v));
        }
        return v;
    }
}
