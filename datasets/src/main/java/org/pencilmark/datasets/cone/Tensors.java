package org.pencilmark.datasets.cone;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.pencilmark.api.cone.Tensor;

/** Other ways to write a tensor. */
public final class Tensors {
    private Tensors() {}

    /** The same tensor with all its entries written out, and no claim of symmetry. */
    public static Tensor listed(Tensor tensor, int order, int dim) {
        if (!tensor.symmetric()) {
            return tensor;
        }
        Map<int[], Double> entries = new TreeMap<>(Arrays::compare);
        for (int k = 0; k < tensor.values().length; k++) {
            entries.merge(sorted(tensor.indices().get(k)), tensor.values()[k], Double::sum);
        }
        return Tensor.of(order, dim, place -> entries.getOrDefault(sorted(place), 0.0));
    }

    /** The tensor whose values stand at the images of their places. */
    public static Tensor moved(Tensor tensor, UnaryOperator<int[]> move) {
        return new Tensor(
                tensor.symmetric(), tensor.indices().stream().map(move).toList(), tensor.values());
    }

    private static int[] sorted(int[] place) {
        return Arrays.stream(place).sorted().toArray();
    }
}
