package org.pencilmark.papers;

import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.pencilmark.api.Answer;

/** Takes figures from our runs, and compares them with a paper's. */
public final class Measures {
    private Measures() {}

    /** The iterations of a solved answer, and -1 for any other. */
    public static long iterations(Answer<?> answer) {
        return answer.isSolved() ? answer.iterations().orElseThrow() : -1;
    }

    public static double median(DoubleStream values) {
        return new Median().evaluate(values.toArray());
    }

    public static boolean within(double share, long paper, long ours) {
        return within(share, (double) paper, (double) ours);
    }

    /** Whether our figure differs from the paper's by at most a share of that. */
    public static boolean within(double share, double paper, double ours) {
        return Math.abs(ours - paper) <= share * Math.abs(paper);
    }
}
