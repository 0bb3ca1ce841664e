package org.pencilmark.linalg;

import java.util.Comparator;
import java.util.stream.IntStream;

/** The permutations that sort a vector. Equal entries keep their order. */
public final class Orders {
    private Orders() {}

    /** The indices of the entries, from the smallest to the largest. */
    public static int[] ascending(double[] keys) {
        return IntStream.range(0, keys.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> keys[i]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** n - 1 down to 0. */
    public static int[] reversed(int n) {
        return IntStream.range(0, n).map(i -> n - 1 - i).toArray();
    }

    /** The indices of the entries, from the largest to the smallest. */
    public static int[] descending(double[] keys) {
        return ascending(Vectors.times(keys, -1));
    }
}
