package org.pencilmark.api.invariant;

import java.util.List;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Require;

/** The rules on sizes that the kinds of this family share. */
final class Sizes {
    /** The largest order of the matrices. */
    static final int ORDER = 2_000_000;

    /** The most eigenvalues in a pair, and the most matrices in a list. */
    static final int COUNT = 100;

    /** The most entries in the tall matrices of an answer. */
    static final long ENTRIES = 20_000_000;

    private Sizes() {}

    static void requireSquare(String name, Matrix a) {
        Require.within("the order of " + name, a.rows(), 1, ORDER);
        Require.square(name, a);
    }

    /** A list that is not empty, of finite matrices of one order. */
    static void requireList(String name, List<Matrix> matrices, int order) {
        Require.within("the length of " + name, matrices.size(), 1, COUNT);
        requireSquare(name + "[0]", matrices.get(0));
        Require.order(name, matrices, order);
    }
}
