package org.pencilmark.conformance.textbook;

import static org.pencilmark.linalg.Precision.EPS;

import org.pencilmark.api.ExactDeterminant;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.textbook.Truncation;

/**
 * The ranks that a right answer may give a matrix. Libraries cut the singular values anywhere between rounding level
 * and {@link Truncation#CUT}, and a matrix whose rank is full in exact arithmetic may also be taken as it is.
 */
record RankBand(Truncation lowest, int most) {
    /** Takes a normalized matrix. */
    static RankBand of(Matrix a) {
        Truncation svd = Truncation.of(a);
        double[] s = svd.svd().s();
        int most = svd.cutAt(Math.max(a.rows(), a.cols()) * EPS).rank();
        boolean full = most < s.length && !ExactDeterminant.hasNullVector(a.rows() < a.cols() ? a.transpose() : a);
        return new RankBand(svd.cutAt(2 * Truncation.CUT), full ? s.length : most);
    }

    int least() {
        return lowest.rank();
    }

    boolean isClear() {
        return least() == most;
    }

    /** The decomposition at the rank of the band that is nearest to the one that an answer implies. */
    Truncation nearest(double rank) {
        return lowest.withRank((int) Math.max(least(), Math.min(most, Math.round(rank))));
    }
}
