package org.pencilmark.reference.singular;

import static org.pencilmark.linalg.Blas.adjointProduct;
import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.HermitianEigen;
import org.pencilmark.linalg.Qr;
import org.pencilmark.linalg.Vectors;

/** Y = H G with H'JH = diag(signs) and G square, for a Y of full column rank. It stands in for a hyperbolic QR. */
record SignedFactor(Matrix h, Matrix g, double[] signs) {

    static SignedFactor of(Matrix y, double[] j) {
        if (y.isSquare()) {
            return new SignedFactor(Matrices.identity(j.length), y, j.clone());
        }
        Qr qr = Qr.of(y);
        Matrix q = qr.q();
        HermitianEigen form = HermitianEigen.of(adjointProduct(q, q.scaleRows(j)));
        if (y.rows() < y.cols() || Arrays.stream(form.values()).anyMatch(w -> Math.abs(w) <= j.length * EPS)) {
            throw new BreakdownException("Y'JY is singular on a subspace on which Y is not");
        }
        double[] roots = Vectors.map(form.values(), w -> Math.sqrt(Math.abs(w)));
        return new SignedFactor(
                product(q, form.vectors()).scaleColumns(Vectors.map(roots, root -> 1 / root)),
                adjointProduct(form.vectors(), qr.r()).scaleRows(roots),
                Vectors.map(form.values(), Math::signum));
    }

    /** The same factorization, with the rows of G moved up cyclically. */
    SignedFactor shifted(int places) {
        int[] order = IntStream.range(0, signs.length)
                .map(i -> (i + places) % signs.length)
                .toArray();
        return new SignedFactor(h.selectColumns(order), g.selectRows(order), Vectors.select(signs, order));
    }
}
