package org.pencilmark.reference.complementarity;

import java.util.function.Predicate;
import org.pencilmark.api.Answer;
import org.pencilmark.api.complementarity.Lcp;
import org.pencilmark.linalg.Vectors;

/**
 * Projected successive over-relaxation (Cryer 1971): x_i := max(0, x_i - omega w_i / M_ii), for each i in turn.
 *
 * <p>It converges linearly for a symmetric positive definite M, and delivers just the tolerance. A sweep costs as much
 * as a product with M, dense or sparse.
 */
public final class ProjectedSor extends LcpSolver {
    private final Options options;

    /**
     * The parameters of the method.
     *
     * @param omega the relaxation, between 0 and 2
     */
    public record Options(double omega, int maxSweeps) {
        public static final Options DEFAULT = new Options(1.5, 20_000);

        public Options {
            if (!(omega > 0 && omega < 2)) {
                throw new IllegalArgumentException("omega must be between 0 and 2, but is " + omega);
            }
        }
    }

    public ProjectedSor() {
        this(Options.DEFAULT);
    }

    public ProjectedSor(Options options) {
        super("psor", "all", "symmetric & positive-definite");
        this.options = options;
    }

    @Override
    Answer<Lcp.Solution> run(Workspace work) {
        return sweepUntil(work, Math.sqrt(work.problem().tolerance()), work.test()::isSolution);
    }

    /** Sweeps until the relative change in x is small and x is acceptable. The first alone bounds no residual. */
    Answer<Lcp.Solution> sweepUntil(Workspace work, double smallChange, Predicate<double[]> acceptable) {
        Sweeps sweeps = new Sweeps(work);
        if (!sweeps.hasPositiveDiagonal()) {
            return Answer.unsupported("the diagonal of M is not positive");
        }
        double[] x = sweeps.x();
        for (int count = 1; count <= options.maxSweeps(); count++) {
            double[] before = x;
            sweeps.sweep(options.omega());
            sweeps.refresh();
            x = sweeps.x();
            double change = Vectors.norm(Vectors.minus(x, before));
            if (!Double.isFinite(change)) {
                return Answer.gaveUp("diverges");
            }
            if (change <= smallChange * Vectors.norm(x) && acceptable.test(x)) {
                return Answer.solved(new Lcp.Solution(x)).after(count);
            }
        }
        return Answer.gaveUp("has not converged in " + options.maxSweeps() + " sweeps");
    }
}
