package org.pencilmark.papers.complementarity;

import org.pencilmark.api.Answer;

/** Reads and compares the counts of iterations. */
final class Counts {
    private Counts() {}

    /** The iterations that led to a solution, or -1 if there is none. */
    static long iterations(Answer<?> answer) {
        return answer.isSolved() ? answer.iterations().orElseThrow() : -1;
    }

    static boolean within(double share, long paper, long ours) {
        return within(share, (double) paper, (double) ours);
    }

    static boolean within(double share, double paper, double ours) {
        return Math.abs(ours - paper) <= share * paper;
    }
}
