package org.pencilmark.reference.pencil;

import java.util.ArrayList;
import java.util.List;
import org.pencilmark.api.Answer;
import org.pencilmark.linalg.pencil.LocalPencil;

/**
 * The nullity of each block Toeplitz matrix from an SVD of its own; O(index^4 n^3). It is cautionary: an eigenvalue at
 * distance g from the point gives the k-th matrix a singular value near g^k, which is soon counted as zero.
 */
public final class ToeplitzSvd extends JordanSolver {
    private static final int ORDER_LIMIT = 2000;

    public ToeplitzSvd() {
        super("toeplitz-svd", "short-chains");
    }

    @Override
    Answer<int[]> steps(LocalPencil pencil, double threshold) {
        int n = pencil.m().rows();
        List<Integer> steps = new ArrayList<>();
        for (int k = 1, nullity = 0; k * n <= ORDER_LIMIT; k++) {
            int step = pencil.toeplitzNullity(k, threshold) - nullity;
            if (step <= 0) {
                return solved(steps);
            }
            if (!mayFollow(steps, step, n)) {
                return irregular();
            }
            steps.add(step);
            nullity += step;
        }
        return Answer.gaveUp("the Toeplitz matrix would have more than " + ORDER_LIMIT + " rows");
    }
}
