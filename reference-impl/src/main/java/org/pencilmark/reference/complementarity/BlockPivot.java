package org.pencilmark.reference.complementarity;

import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import org.pencilmark.api.Answer;
import org.pencilmark.api.complementarity.Lcp;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.reference.ReferenceSolver;

/**
 * Block principal pivoting (Júdice and Pires 1994): flips every index whose sign is wrong at once, and falls back on
 * Murty's rule, the lowest such index alone, while that makes no progress.
 *
 * <p>Finite for a P-matrix. One LU a step.
 */
public final class BlockPivot extends ReferenceSolver<Lcp, Lcp.Solution> {
    private final Options options;

    /**
     * The parameters of the method.
     *
     * @param patience how many block steps may fail to lower the number of wrong indices
     * @param stepLimit the most steps, as a function of n
     */
    public record Options(int patience, IntUnaryOperator stepLimit) {
        public static final Options DEFAULT = new Options(3, n -> 50 * n + 5000);
    }

    public BlockPivot() {
        this(Options.DEFAULT);
    }

    public BlockPivot(Options options) {
        super(Lcp.KIND, "block-pivot", "all", "p-matrix");
        this.options = options;
    }

    @Override
    protected Answer<Lcp.Solution> attempt(Lcp problem) {
        StoppingTest test = new StoppingTest(problem);
        Equilibration scaling = Equilibration.of(problem);
        Support support = Support.atStart(problem);
        int fewest = Integer.MAX_VALUE;
        int patience = 0;
        int limit = options.stepLimit().applyAsInt(problem.size());
        for (int step = 0; step <= limit; step++) {
            double[] x = Vectors.times(support.basicPoint(scaling.scaled()), scaling.columns());
            BitSet wrong = test.violations(x);
            if (wrong.isEmpty()) {
                double[] clipped = Vectors.positivePart(x);
                return test.answer(test.isSolution(clipped) ? clipped : x).after(step);
            }
            if (wrong.cardinality() < fewest) {
                fewest = wrong.cardinality();
                patience = options.patience();
            } else if (patience > 0) {
                patience--;
            } else {
                wrong.clear(wrong.nextSetBit(0) + 1, problem.size());
            }
            support = support.flipped(wrong);
        }
        return Answer.gaveUp("has not converged in " + limit + " steps");
    }
}
