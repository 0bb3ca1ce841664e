package org.pencilmark.reference.complementarity;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import org.pencilmark.api.Answer;
import org.pencilmark.api.complementarity.Lcp;

/**
 * The Newton-min method: guesses which x are positive, solves for them, and guesses again. With the ties x_i = w_i
 * guessed positive, it is the primal-dual active set method of Hintermüller, Ito and Kunisch (2002).
 *
 * <p>Finite for an M-matrix. It can cycle on other P-matrices, and then gives up. One LU a step, dense or sparse.
 */
public final class NewtonMin extends LcpSolver {
    private final boolean tiesArePositive;

    public NewtonMin() {
        this("newton-min", false);
    }

    private NewtonMin(String id, boolean tiesArePositive) {
        super(id, "all", "m-matrix");
        this.tiesArePositive = tiesArePositive;
    }

    /** The primal-dual active set method: the same steps, but an index with x_i = w_i counts as positive. */
    public static NewtonMin primalDualActiveSet() {
        return new NewtonMin("pdas", true);
    }

    @Override
    Answer<Lcp.Solution> run(Workspace work) {
        BasicPoints points = new BasicPoints(work);
        Set<Support> seen = new HashSet<>();
        double[] x = work.start();
        Support support = new Support(new BitSet());
        while (!work.test().isSolution(x)) {
            support = whereXExceedsW(x, work.slack(x), support);
            if (!seen.add(support)) {
                return Answer.gaveUp("cycles after " + seen.size() + " steps");
            }
            if (seen.size() > 20 * work.size() + 1000) {
                return Answer.gaveUp("has not converged in " + (seen.size() - 1) + " steps");
            }
            x = points.basicPoint(support.members());
        }
        return work.test().accepted(x).after(seen.size());
    }

    /** On the last support w is zero by construction, whatever rounding made of it. */
    private Support whereXExceedsW(double[] x, double[] w, Support last) {
        return Support.where(x.length, i -> {
            double slack = last.contains(i) ? 0 : w[i];
            return tiesArePositive ? x[i] >= slack : x[i] > slack;
        });
    }
}
