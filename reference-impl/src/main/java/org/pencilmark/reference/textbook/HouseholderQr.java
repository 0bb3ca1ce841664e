package org.pencilmark.reference.textbook;

import java.util.stream.IntStream;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Orders;
import org.pencilmark.linalg.Triangular;
import org.pencilmark.linalg.textbook.Truncation;

/** A P = Q R by reflections, with a square Q. P is the identity unless columns are pivoted, and is not kept. */
record HouseholderQr(Matrix q, Matrix r) {
    static HouseholderQr of(Matrix a) {
        return factor(a, false);
    }

    /** Takes the longest remaining column at each step, so that the diagonal of R reveals the rank. */
    static HouseholderQr pivoted(Matrix a) {
        return factor(a, true);
    }

    private static HouseholderQr factor(Matrix a, boolean pivoting) {
        Matrix q = Matrices.identity(a.rows());
        Matrix r = a;
        for (int k = 0; k < Math.min(a.rows(), a.cols()); k++) {
            r = pivoting ? withLongestColumnAt(k, r) : r;
            Reflector h = Reflector.clearing(r.column(k), k);
            r = h.fromLeft(r);
            q = h.fromRight(q);
        }
        return new HouseholderQr(q, Triangular.upperPart(r));
    }

    private static Matrix withLongestColumnAt(int k, Matrix r) {
        int longest = k + Orders.descending(Norms.ofColumns(r.block(k, r.rows(), k, r.cols())))[0];
        return r.selectColumns(IntStream.range(0, r.cols())
                .map(j -> j == k ? longest : j == longest ? k : j)
                .toArray());
    }

    /** The number of diagonal entries of R above the cut. */
    int rank() {
        double threshold = Truncation.CUT * r.maxAbs();
        return (int) r.diagonal().stream().filter(z -> z.abs() > threshold).count();
    }
}
