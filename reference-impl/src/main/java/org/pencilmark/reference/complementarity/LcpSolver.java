package org.pencilmark.reference.complementarity;

import org.pencilmark.api.Answer;
import org.pencilmark.api.complementarity.Lcp;
import org.pencilmark.reference.ReferenceSolver;

/** A reference solver of {@code lcp}. It returns only what has passed its stopping test, and otherwise gives up. */
public abstract class LcpSolver extends ReferenceSolver<Lcp, Lcp.Solution> {

    LcpSolver(String id, String accepts, String mustSolve) {
        super(Lcp.KIND, id, accepts, mustSolve);
    }

    abstract Answer<Lcp.Solution> run(Workspace work);

    @Override
    protected final Answer<Lcp.Solution> attempt(Lcp problem) {
        return run(new Workspace(problem));
    }
}
