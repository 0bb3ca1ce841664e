package org.pencilmark.papers;

import org.pencilmark.api.Answer;

/** Compares our figures with a paper's. */
public final class Counts {
    private Counts() {}

    /** The iterations of a solved answer, and -1 for any other. */
    public static long iterations(Answer<?> answer) {
        return answer.isSolved() ? answer.iterations().orElseThrow() : -1;
    }

    public static boolean within(double share, long paper, long ours) {
        return within(share, (double) paper, (double) ours);
    }

    /** Whether our figure differs from the paper's by at most a share of that. */
    public static boolean within(double share, double paper, double ours) {
        return Math.abs(ours - paper) <= share * Math.abs(paper);
    }
}
