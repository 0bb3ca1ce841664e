package org.pencilmark.linalg;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.SparseBuilder;

/**
 * A fill-reducing order for a matrix with zeros on its diagonal, as a saddle point problem has. Such an index has no
 * pivot until a neighbour is eliminated, and a pivot from afar would spoil any order. So it is tied to its strongest
 * free neighbour, and the two are ordered as one (Duff and Pralet 2005).
 */
final class PairedOrder {
    private static final int NONE = -1;

    private PairedOrder() {}

    /** The indices in the order in which to eliminate them, given the moduli of the entries. */
    static int[] of(Matrix moduli) {
        int n = moduli.rows();
        int[] leader = IntStream.range(0, n).toArray();
        int[] follower = new int[n];
        Arrays.fill(follower, NONE);
        CompressedColumns columns = CompressedColumns.of(moduli);
        for (int j = 0; j < n; j++) {
            int partner = moduli.get(j, j) == 0 ? strongestFree(moduli, columns, j, follower) : NONE;
            if (partner != NONE) {
                follower[partner] = j;
                leader[j] = partner;
            }
        }
        if (Arrays.stream(follower).allMatch(j -> j == NONE)) {
            return NestedDissection.order(moduli);
        }
        SparseBuilder merged = new SparseBuilder(n, n);
        moduli.forEachNonzero((i, j, value) -> merged.add(leader[i], leader[j], 1));
        return Arrays.stream(NestedDissection.order(merged.build()))
                .filter(i -> leader[i] == i)
                .flatMap(i -> follower[i] == NONE ? IntStream.of(i) : IntStream.of(i, follower[i]))
                .toArray();
    }

    /** A dense border is left alone: it comes last anyway, and would drag its partner along. */
    private static int strongestFree(Matrix moduli, CompressedColumns columns, int j, int[] follower) {
        int from = columns.starts()[j];
        int to = columns.starts()[j + 1];
        int best = NONE;
        double strongest = 0;
        for (int p = from; p < to && to - from <= 10 * Math.sqrt(follower.length); p++) {
            int i = columns.rows()[p];
            double strength = Math.min(columns.values()[p], moduli.get(j, i));
            if (follower[i] == NONE && moduli.get(i, i) > 0 && strength > strongest) {
                best = i;
                strongest = strength;
            }
        }
        return best;
    }
}
