package org.pencilmark.reference.complementarity;

import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pencilmark.api.complementarity.Lcp;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Vectors;

/** A guess at which entries of x are positive. Immutable. */
record Support(BitSet members) {

    static Support where(int n, IntPredicate member) {
        BitSet members = new BitSet(n);
        IntStream.range(0, n).filter(member).forEach(members::set);
        return new Support(members);
    }

    /** The indices at which the problem's start has x above w; none if it has no start. */
    static Support atStart(Lcp problem) {
        double[] x = problem.x0();
        if (x == null) {
            return new Support(new BitSet());
        }
        double[] w = problem.slack(x);
        return where(x.length, i -> x[i] > w[i]);
    }

    boolean contains(int i) {
        return members.get(i);
    }

    int[] indices() {
        return members.stream().toArray();
    }

    Support flipped(BitSet indices) {
        BitSet result = (BitSet) members.clone();
        result.xor(indices);
        return new Support(result);
    }

    /** The point with x = 0 outside this support and w = 0 on it, by a fresh LU factorization. */
    double[] basicPoint(Lcp problem) {
        int[] indices = indices();
        return spread(
                Lu.of(problem.m().select(indices, indices))
                        .solve(Vectors.times(Vectors.select(problem.q(), indices), -1)),
                problem.size());
    }

    /** The vector of length n that has the given entries on this support, and zeros elsewhere. */
    double[] spread(double[] entries, int n) {
        double[] x = new double[n];
        int[] indices = indices();
        for (int k = 0; k < indices.length; k++) {
            x[indices[k]] = entries[k] + 0.0; // adding 0.0 turns -0.0 into 0.0
        }
        return x;
    }
}
