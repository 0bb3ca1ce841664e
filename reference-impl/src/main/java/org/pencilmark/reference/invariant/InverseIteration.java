package org.pencilmark.reference.invariant;

import org.pencilmark.api.Answer;
import org.pencilmark.api.Require;
import org.pencilmark.api.invariant.Eigenpair;
import org.pencilmark.linalg.invariant.ScaledPencil;
import org.pencilmark.linalg.invariant.Tall;
import org.pencilmark.reference.ReferenceSolver;

/**
 * Inverse iteration with a fixed shift: one factorization in all. It converges linearly, at the ratio of the distances
 * from the start to the two nearest eigenvalues.
 */
public final class InverseIteration extends ReferenceSolver<Eigenpair, Eigenpair.Solution> {
    private final Options options;

    /** The budget. */
    public record Options(int maxSteps) {
        public static final Options DEFAULT = new Options(10_000);

        public Options {
            Require.positive("maxSteps", maxSteps);
        }
    }

    public InverseIteration() {
        this(Options.DEFAULT);
    }

    public InverseIteration(Options options) {
        super(Eigenpair.KIND, "inverse-iteration", "all", "simple & decisive");
        this.options = options;
    }

    @Override
    protected Answer<Eigenpair.Solution> attempt(Eigenpair problem) {
        ScaledPencil pencil = ScaledPencil.of(problem);
        ShiftedInverse inverse = new ShiftedInverse(pencil);
        Estimate estimate = new Estimate(pencil.start(), Tall.unit(ShiftedInverse.startOf(problem)));
        while (!(estimate.error(pencil) <= problem.tolerance() / 2)) {
            if (inverse.solves() == options.maxSteps() || !estimate.x().isFinite()) {
                return Answer.gaveUp("no convergence in " + inverse.solves() + " steps");
            }
            estimate = inverse.step(estimate.x());
        }
        return Answer.solved(estimate.toSolution(pencil)).after(inverse.solves());
    }
}
