package org.pencilmark.reference.pencil;

import static org.pencilmark.linalg.Blas.adjointProduct;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.pencil.LocalPencil;

/**
 * The method of Yalamov and Mitrouli (1999): the nullities of the block Toeplitz matrices, by one rank-revealing QR of
 * about n rows for each further block. O(index n^3).
 *
 * <p>The message reports the paper's bounds, p from below on the singular values that are kept and q from above on
 * those that are not. They decide nothing, since the lemma behind p is false.
 */
public final class ToeplitzRrqr extends JordanSolver {
    public ToeplitzRrqr() {
        super("toeplitz-rrqr", "all");
    }

    @Override
    Answer<int[]> steps(LocalPencil pencil, double threshold) {
        int n = pencil.m().rows();
        RankRevealingQr first = RankRevealingQr.of(pencil.m().transpose(), threshold);
        Matrix f = adjointProduct(first.q(), pencil.e().transpose().selectColumns(first.order()))
                .negate();
        Matrix carry = f.block(first.rank(), n, 0, n);
        double p = first.smallest();
        double q = first.neglected();
        List<Integer> steps = new ArrayList<>();
        for (int step = n - first.rank(); step > 0; ) {
            if (!mayFollow(steps, step, n)) {
                return irregular();
            }
            steps.add(step);
            RankRevealingQr next = RankRevealingQr.of(Matrices.stacked(carry, first.r()), threshold);
            int rows = carry.rows() + n;
            carry = adjointProduct(next.q().block(carry.rows(), rows, next.rank(), rows), f);
            p = Math.min(p, next.smallest()) / Math.sqrt(2);
            q = Math.hypot(q, next.neglected());
            step = n - next.rank();
        }
        return solved(steps).withMessage(String.format(Locale.ROOT, "p = %.2g, q = %.2g", p, q));
    }
}
