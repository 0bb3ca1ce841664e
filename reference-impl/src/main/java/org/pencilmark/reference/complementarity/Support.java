package org.pencilmark.reference.complementarity;

import java.util.BitSet;
import java.util.function.IntPredicate;

/** A guess at which entries of x are positive. Immutable. */
record Support(BitSet members) {

    static Support where(int n, IntPredicate member) {
        BitSet members = new BitSet(n);
        for (int i = 0; i < n; i++) {
            if (member.test(i)) {
                members.set(i);
            }
        }
        return new Support(members);
    }

    /** The indices at which the problem's start has x above w; none if it has no start. */
    static Support atStart(Workspace work) {
        double[] x = work.problem().x0();
        if (x == null) {
            return new Support(new BitSet());
        }
        double[] w = work.slack(x);
        return where(x.length, i -> x[i] > w[i]);
    }

    boolean contains(int i) {
        return members.get(i);
    }

    int[] indices() {
        int[] indices = new int[members.cardinality()];
        for (int k = 0, i = -1; k < indices.length; k++) {
            i = members.nextSetBit(i + 1);
            indices[k] = i;
        }
        return indices;
    }

    Support flipped(BitSet indices) {
        BitSet result = (BitSet) members.clone();
        result.xor(indices);
        return new Support(result);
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
