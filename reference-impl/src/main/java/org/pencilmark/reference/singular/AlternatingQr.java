package org.pencilmark.reference.singular;

import static org.pencilmark.linalg.Blas.product;

import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Require;
import org.pencilmark.linalg.Orders;
import org.pencilmark.linalg.Qr;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.Vectors;

/**
 * Factors A = QR, then R* likewise, and so on, until the triangle is diagonal.
 *
 * <p>A step costs O(n^3), and shrinks entry (i, j) by s_j / s_i. So close singular values stall it, and it gives up.
 */
public final class AlternatingQr extends TallSvdSolver {
    private static final double NEGLIGIBLE = 1e-15;

    private final Options options;

    /**
     * The parameters of the method.
     *
     * @param maxSteps the most pairs of factorizations
     */
    public record Options(int maxSteps) {
        public static final Options DEFAULT = new Options(400);

        public Options {
            Require.positive("maxSteps", maxSteps);
        }
    }

    public AlternatingQr() {
        this(Options.DEFAULT);
    }

    public AlternatingQr(Options options) {
        super("alternating-qr", "all", "separated");
        this.options = options;
    }

    @Override
    Answer<Svd> decompose(Matrix a) {
        Qr first = Qr.of(a);
        Matrix u = first.q();
        Matrix r = first.r();
        Matrix v = Matrices.identity(a.cols());
        int steps = 0;
        for (; !isDiagonal(r); steps++) {
            if (steps == options.maxSteps()) {
                return Answer.<Svd>gaveUp("not diagonal after " + steps + " steps")
                        .after(steps);
            }
            Qr right = Qr.of(r.adjoint());
            Qr left = Qr.of(right.r().adjoint());
            v = product(v, right.q());
            u = product(u, left.q());
            r = left.r();
        }
        return Answer.solved(sorted(u, r.diagonal().re(), v)).after(steps);
    }

    private static boolean isDiagonal(Matrix r) {
        return r.minus(Matrices.diagonal(r.diagonal())).maxAbs() <= NEGLIGIBLE * r.maxAbs();
    }

    /** The diagonal of a Householder triangle is real, but of any sign. */
    private static Svd sorted(Matrix u, double[] diagonal, Matrix v) {
        double[] s = Vectors.abs(diagonal);
        int[] order = Orders.descending(s);
        return new Svd(
                u.scaleColumns(Vectors.map(diagonal, d -> Math.copySign(1, d))).selectColumns(order),
                Vectors.select(s, order),
                v.selectColumns(order));
    }
}
