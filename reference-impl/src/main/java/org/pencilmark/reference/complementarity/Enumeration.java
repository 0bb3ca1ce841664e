package org.pencilmark.reference.complementarity;

import java.util.BitSet;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.complementarity.Lcp;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Vectors;

/** Tries every support, the smallest first, unless a Farkas certificate rules them all out. It settles every problem of order 16 or less, in up to 2^n factorizations. */
public final class Enumeration extends LcpSolver {
    private static final int LARGEST = 16;
    private static final double NEARLY_SINGULAR = 1e-12;

    public Enumeration() {
        super("enumeration", "small", "all");
    }

    @Override
    Answer<Lcp.Solution> run(Workspace work) {
        int n = work.size();
        if (n > LARGEST) {
            return Answer.unsupported("n = " + n + " is above " + LARGEST);
        }
        Answer<Lcp.Solution> refuted = FarkasSearch.run(work);
        if (refuted.certificate().isPresent()) {
            return refuted.after(0);
        }
        StoppingTest test = work.test();
        Equilibration scaling = work.scaling();
        int tried = 0;
        for (int size = 0; size <= n; size++) {
            for (long members = 0; members < 1L << n; members++) {
                if (Long.bitCount(members) == size) {
                    tried++;
                    double[] x = scaling.original(
                            bestOn(new Support(BitSet.valueOf(new long[] {members})), scaling.scaled()));
                    if (test.isSolution(x)) {
                        return Answer.solved(new Lcp.Solution(x)).after(tried);
                    }
                }
            }
        }
        return Answer.<Lcp.Solution>noSolution().after(tried);
    }

    /** A singular block is not skipped, since every solution may have one: it leaves a small feasibility problem. */
    private static double[] bestOn(Support support, Lcp problem) {
        int n = problem.size();
        int[] indices = support.indices();
        double[] target = Vectors.times(problem.q(), -1);
        Lu block = Lu.of(problem.m().select(indices, indices));
        if (block.reciprocalCondition() > NEARLY_SINGULAR) {
            return support.spread(block.solve(Vectors.select(target, indices)), n);
        }
        Matrix cone =
                Matrix.of(n, n, (i, j) -> support.contains(j) ? problem.m().get(i, j) : i == j ? -1 : 0);
        return support.spread(
                Vectors.select(NonNegativeLeastSquares.solve(cone, target).v(), indices), n);
    }
}
