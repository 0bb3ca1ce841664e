package org.pencilmark.reference.complementarity;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.pencilmark.api.Answer;
import org.pencilmark.api.complementarity.Lcp;

/**
 * Block principal pivoting (Júdice and Pires 1994): flips every index whose sign is wrong at once, and falls back on
 * Murty's rule, the lowest such index alone, while that makes no progress.
 *
 * <p>Finite for a P-matrix. One LU a block step, and an update a single step. A sparse M stays sparse.
 */
public final class BlockPivot extends LcpSolver {
    private final Options options;

    /**
     * The parameters of the method.
     *
     * @param patience how many block steps may fail to lower the number of wrong indices
     * @param maxSteps the most steps, as a function of n
     */
    public record Options(int patience, IntUnaryOperator maxSteps) {
        public static final Options DEFAULT = new Options(3, n -> 50 * n + 5000);
    }

    public BlockPivot() {
        this(Options.DEFAULT);
    }

    public BlockPivot(Options options) {
        super("block-pivot", "all", "p-matrix");
        this.options = options;
    }

    @Override
    Answer<Lcp.Solution> run(Workspace work) {
        return run(work, Support.atStart(work));
    }

    Answer<Lcp.Solution> run(Workspace work, Support guess) {
        BasicPoints points = new BasicPoints(work);
        Support support = guess;
        int fewest = Integer.MAX_VALUE;
        int patience = 0;
        Set<Support> seenByMurty = new HashSet<>();
        int limit = options.maxSteps().applyAsInt(work.size());
        for (int step = 0; step <= limit; step++) {
            double[] x = points.basicPoint(support.members());
            BitSet wrong = work.test().violations(x);
            if (wrong.isEmpty()) {
                return work.test().accepted(x).after(step);
            }
            if (wrong.cardinality() < fewest) {
                fewest = wrong.cardinality();
                patience = options.patience();
                seenByMurty.clear();
            } else if (patience > 0) {
                patience--;
            } else if (seenByMurty.add(support)) {
                wrong.clear(wrong.nextSetBit(0) + 1, work.size());
            } else {
                return Answer.gaveUp("cycles after " + step + " steps");
            }
            support = support.flipped(wrong);
        }
        return Answer.gaveUp("has not converged in " + limit + " steps");
    }
}
