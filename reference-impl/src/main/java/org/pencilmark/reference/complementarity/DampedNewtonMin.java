package org.pencilmark.reference.complementarity;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.pencilmark.api.Answer;
import org.pencilmark.api.complementarity.Lcp;
import org.pencilmark.linalg.Vectors;

/**
 * The Newton-min method with a line search on |min(x, w)|^2 / 2, in the three forms of Dussault, Frappier and Gilbert
 * (2018). A break is a step at which some x_i and w_i cross.
 *
 * <p>None is known to converge on every P-matrix, and all take at least n steps on Fathi's problem. A step that passes
 * one break changes one index, and costs O(n^2).
 */
public final class DampedNewtonMin extends LcpSolver {
    private static final double ARMIJO = 1e-4;
    private static final double NEARLY_FULL = 0.999;
    private static final int HALVINGS = 60;

    private final Options options;

    /** How far to go along the Newton-min direction. */
    public enum Rule {
        /** Just past the first break, after Harker and Pang (1990). */
        HARKER_PANG("newton-min-hp"),
        /** Halfway from the first break to the second. */
        EXTENDED("newton-min-hp-ext"),
        /** To the global minimum of the merit function. */
        EXACT("newton-min-exact");

        private final String id;

        Rule(String id) {
            this.id = id;
        }
    }

    /**
     * The parameters of the method.
     *
     * @param overshoot how far past the break Harker and Pang's rule first tries
     * @param maxSteps the most steps, as a function of n
     */
    public record Options(Rule rule, double overshoot, IntUnaryOperator maxSteps) {
        public Options(Rule rule) {
            this(rule, 1e-7, n -> 20 * n + 1000);
        }
    }

    public DampedNewtonMin(Rule rule) {
        this(new Options(rule));
    }

    public DampedNewtonMin(Options options) {
        super(options.rule().id, "all", "none");
        this.options = options;
    }

    /** Solves a problem with the caller's own products and basic points. The answer is still tested against M. */
    public Answer<Lcp.Solution> solveWith(Lcp problem, LcpStructure structure) {
        return unlessItBreaksDown(() -> iterate(new Workspace(problem), structure));
    }

    @Override
    Answer<Lcp.Solution> run(Workspace work) {
        return iterate(work, new BasicPoints(work));
    }

    private Answer<Lcp.Solution> iterate(Workspace work, LcpStructure structure) {
        boolean exact = options.rule() == Rule.EXACT;
        int limit = options.maxSteps().applyAsInt(work.size());
        double[] x = work.start();
        double t = 1;
        for (int step = 0; step <= limit; step++) {
            if ((exact || t > NEARLY_FULL) && work.test().isSolution(x)) {
                return work.test().accepted(x).after(step);
            }
            double[] from = x;
            double[] w = Vectors.plus(structure.times(x), work.problem().q());
            Support support = Support.where(x.length, i -> from[i] > w[i] + (exact ? KinkCorrection.TIE : 0));
            double[] target = structure.basicPoint(support.members());
            double[] d = Vectors.minus(target, x);
            SearchLine line = new SearchLine(x, w, d, structure.times(d));
            if (exact) {
                line = KinkCorrection.apply(work.problem().m(), support, line);
            }
            t = exact ? line.minimizer() : pastFirstBreak(line);
            x = t == 1 && !exact ? target : line.at(t);
            if (Arrays.equals(x, from) || !Vectors.isFinite(x)) {
                return work.test().answer(from).after(step + 1);
            }
        }
        return Answer.gaveUp("has not converged in " + limit + " steps");
    }

    /** The full step if it meets no break; 0 if no step past the first break lowers the merit function enough. */
    private double pastFirstBreak(SearchLine line) {
        double[] breaks = line.breaks();
        if (breaks.length == 0 || breaks[0] >= 1) {
            return 1;
        }
        if (options.rule() == Rule.EXTENDED) {
            return (breaks[0] + (breaks.length > 1 ? Math.min(breaks[1], 1) : 1)) / 2;
        }
        double merit = line.merit(0);
        for (int i = 0; i < HALVINGS; i++) {
            double t = breaks[0] + Math.scalb(options.overshoot(), -i);
            if (Arrays.binarySearch(breaks, t) < 0 && line.merit(t) <= (1 - 2 * ARMIJO * t) * merit) {
                return t;
            }
        }
        return 0;
    }
}
