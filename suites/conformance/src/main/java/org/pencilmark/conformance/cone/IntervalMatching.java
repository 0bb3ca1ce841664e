package org.pencilmark.conformance.cone;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A maximum matching between points and the intervals that hold them. */
final class IntervalMatching {
    private IntervalMatching() {}

    /**
     * The intervals that are left without a point. Taking them by their right ends, and giving each the least free point
     * that it holds, leaves as few as possible.
     */
    static int[] unmatched(double[] centres, double[] radii, double[] points) {
        double[] ascending = Arrays.stream(points).sorted().toArray();
        BitSet taken = new BitSet();
        List<Integer> byRightEnd = IntStream.range(0, centres.length)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> centres[j] + radii[j]))
                .toList();
        IntStream.Builder left = IntStream.builder();
        for (int j : byRightEnd) {
            int k = taken.nextClearBit(firstFrom(ascending, centres[j] - radii[j]));
            if (k < ascending.length && ascending[k] <= centres[j] + radii[j]) {
                taken.set(k);
            } else {
                left.add(j);
            }
        }
        return left.build().toArray();
    }

    /** The index of the first point that is not below a bound. */
    static int firstFrom(double[] ascending, double bound) {
        int k = Arrays.binarySearch(ascending, bound);
        k = k < 0 ? -k - 1 : k;
        while (k > 0 && ascending[k - 1] >= bound) {
            k--;
        }
        return k;
    }
}
