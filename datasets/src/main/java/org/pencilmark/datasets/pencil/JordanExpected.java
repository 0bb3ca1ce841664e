package org.pencilmark.datasets.pencil;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pencilmark.api.Require;
import org.pencilmark.api.pencil.JordanStructure;
import org.pencilmark.datasets.Expected;

/** The known sizes of the Jordan blocks at the point, descending. */
public record JordanExpected(int[] blocks) implements Expected<JordanStructure> {
    @Override
    public void requireFits(JordanStructure problem) {
        requireBlocks("blocks", blocks, problem.size());
    }

    /** Whether sizes are positive and descending, and fit into a pencil of an order. */
    public static boolean areBlocks(int[] sizes, int order) {
        return IntStream.range(0, sizes.length).allMatch(i -> sizes[i] > 0 && (i == 0 || sizes[i] <= sizes[i - 1]))
                && Arrays.stream(sizes).asLongStream().sum() <= order;
    }

    static void requireBlocks(String name, int[] sizes, int order) {
        Require.that(
                areBlocks(sizes, order), name + " must be positive and descending, with a sum of at most " + order);
    }
}
