package org.pencilmark.reference.complementarity;

import static org.pencilmark.linalg.Precision.EPS;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.LinearSolver;
import org.pencilmark.linalg.Vectors;

/**
 * Solves for the basic points of a sequence of supports, each with a small backward error.
 *
 * <p>A support costs one LU, dense or sparse. While a large dense support changes by one index at a time, its inverse is
 * updated instead, in O(n^2), for as long as one step of refinement brings the residual to rounding level.
 */
final class BasicPoints implements LcpStructure {
    private static final int WORTH_UPDATING = 48;

    /** The single changes in a row that justify an inverse, which costs three factorizations. */
    private static final int STREAK = 3;

    private final Workspace work;
    private final double[] rowFactors;
    private BitSet last = new BitSet();
    private int singleChanges;
    private @Nullable BlockInverse inverse;

    BasicPoints(Workspace work) {
        this.work = work;
        rowFactors = work.test().rowFactors();
    }

    @Override
    public double[] times(double[] v) {
        return work.columns().affine(v, new double[v.length]);
    }

    @Override
    public double[] basicPoint(BitSet support) {
        BitSet changed = last;
        changed.xor(support);
        last = (BitSet) support.clone();
        boolean single = changed.cardinality() <= 1;
        if (single && inverse != null) {
            changed.stream().forEach(inverse::flip);
            double[] x = Vectors.times(inverse.times(work.problem().q()), -1);
            Columns.add(x, -1, inverse.times(work.slack(x)));
            if (isAccurate(x, support)) {
                return x;
            }
        }
        singleChanges = single && inverse == null ? singleChanges + 1 : 0;
        return afresh(new Support(support));
    }

    private boolean isAccurate(double[] x, BitSet support) {
        double[] w = work.slack(x);
        double[] sizes = work.columns().moduliTimes(x);
        return support.stream().allMatch(i -> Math.abs(w[i]) <= 16 * EPS * sizes[i]);
    }

    private double[] afresh(Support support) {
        int[] indices = support.indices();
        double[] factors = new double[indices.length];
        double[] right = new double[indices.length];
        for (int k = 0; k < indices.length; k++) {
            factors[k] = rowFactors[indices[k]];
            right[k] = -factors[k] * work.problem().q()[indices[k]];
        }
        Matrix m = work.problem().m();
        LinearSolver block = LinearSolver.of(work.columns().block(indices, factors));
        inverse = singleChanges >= STREAK && indices.length >= WORTH_UPDATING && !m.isSparse()
                ? new BlockInverse(m, support, block.solve(Matrices.diagonal(factors)))
                : null;
        return support.spread(block.solve(right), work.size());
    }
}
