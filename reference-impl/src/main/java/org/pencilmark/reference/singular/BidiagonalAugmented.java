package org.pencilmark.reference.singular;

import static org.pencilmark.linalg.Blas.product;

import java.util.stream.IntStream;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Bidiagonal;
import org.pencilmark.linalg.HermitianEigen;
import org.pencilmark.linalg.Qr;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.Vectors;

/**
 * Reduces A to a bidiagonal B, and takes the upper half of the eigenpairs of [0 B'; B 0]: the values s, with the
 * vectors [v; u] / sqrt(2). O(m n^2).
 *
 * <p>The vectors of s and -s mix when s is small, so that their halves are not orthogonal. A QR factorization of each
 * half therefore takes the place of the factor sqrt(2). It moves a vector by about eps s_1 / s, which the residual bears.
 */
public final class BidiagonalAugmented extends TallSvdSolver {
    public BidiagonalAugmented() {
        super("bidiagonal-augmented", "all", "all");
    }

    @Override
    Answer<Svd> decompose(Matrix a) {
        int n = a.cols();
        Bidiagonal form = Bidiagonal.of(a);
        Matrix b = form.b();
        Matrix zero = Matrices.zeros(n, n);
        HermitianEigen eigen = HermitianEigen.of(Matrices.blocks(zero, b.transpose(), b, zero));
        int[] upperHalf = IntStream.range(0, n).map(i -> 2 * n - 1 - i).toArray();
        Matrix vectors = eigen.vectors().selectColumns(upperHalf);
        return Answer.solved(new Svd(
                product(form.u(), Qr.of(vectors.block(n, 2 * n, 0, n)).uniqueQ()),
                Vectors.positivePart(Vectors.select(eigen.values(), upperHalf)),
                product(form.v(), Qr.of(vectors.block(0, n, 0, n)).uniqueQ())));
    }
}
