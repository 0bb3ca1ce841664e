package org.pencilmark.reference.invariant;

import java.util.ArrayList;
import java.util.List;
import org.pencilmark.api.Answer;
import org.pencilmark.api.invariant.InvariantPairPath;
import org.pencilmark.linalg.invariant.Pair;
import org.pencilmark.linalg.invariant.QuadraticFamily;
import org.pencilmark.linalg.invariant.ScaledCompanion;
import org.pencilmark.linalg.invariant.Tracking;
import org.pencilmark.reference.ReferenceSolver;

/**
 * The baseline for a small path: follows the group through whole spectra of the companion pencil, and takes each
 * station's pair from an ordered real QZ decomposition. Newton's method restores what the linearization loses.
 */
public final class DenseTracking extends ReferenceSolver<InvariantPairPath, InvariantPairPath.Solution> {
    public DenseTracking() {
        super(InvariantPairPath.KIND, "dense-tracking", "small", "all");
    }

    @Override
    protected Answer<InvariantPairPath.Solution> attempt(InvariantPairPath problem) {
        return ifAccepted(problem, this::track);
    }

    private Answer<InvariantPairPath.Solution> track(InvariantPairPath problem) {
        Tracking tracking = Tracking.of(problem);
        QuadraticFamily family = QuadraticFamily.of(problem);
        Branch branch = new Branch(problem, BartelsStewart::byTwoSolves);
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < problem.s().length; i++) {
            double s = problem.s()[i];
            Pair pair = branch.scaled(ScaledCompanion.of(family.coefficientsAt(s))
                    .matching(tracking.groups().get(i).members()));
            pair = branch.holds(pair, s) ? pair : branch.settle(pair, s).pair();
            if (!branch.holds(pair, s)) {
                return Answer.gaveUp("the residual stays above the tolerance at s = " + s);
            }
            pairs.add(branch.unscaled(pair));
        }
        return Answer.solved(InvariantSolvers.solutionOf(pairs, tracking.collisions()));
    }
}
