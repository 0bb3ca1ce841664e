package org.pencilmark.reference.complementarity;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import org.pencilmark.api.Answer;
import org.pencilmark.api.complementarity.Lcp;
import org.pencilmark.reference.ReferenceSolver;

/**
 * The Newton-min method: guesses which x are positive, solves for them, and guesses again.
 *
 * <p>Finite for an M-matrix. It can cycle on other P-matrices, and then gives up. One LU a step.
 */
public final class NewtonMin extends ReferenceSolver<Lcp, Lcp.Solution> {
    public NewtonMin() {
        super(Lcp.KIND, "newton-min", "all", "m-matrix");
    }

    @Override
    protected Answer<Lcp.Solution> attempt(Lcp problem) {
        int n = problem.size();
        StoppingTest test = new StoppingTest(problem);
        Set<Support> seen = new HashSet<>();
        double[] x = problem.x0() == null ? new double[n] : problem.x0().clone();
        Support support = new Support(new BitSet());
        while (!test.isSolution(x)) {
            support = whereXExceedsW(problem, x, support);
            if (!seen.add(support)) {
                return Answer.gaveUp("cycles after " + seen.size() + " steps");
            }
            if (seen.size() > 20 * n + 1000) {
                return Answer.gaveUp("has not converged in " + (seen.size() - 1) + " steps");
            }
            x = support.basicPoint(problem);
        }
        return Answer.solved(new Lcp.Solution(x)).after(seen.size());
    }

    /** On the last support w is zero by construction, whatever rounding made of it. */
    private static Support whereXExceedsW(Lcp problem, double[] x, Support last) {
        double[] w = problem.slack(x);
        return Support.where(x.length, i -> x[i] > (last.contains(i) ? 0 : w[i]));
    }
}
