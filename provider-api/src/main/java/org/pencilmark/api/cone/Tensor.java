package org.pencilmark.api.cone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pencilmark.api.Default;
import org.pencilmark.api.InvalidProblemException;
import org.pencilmark.api.Require;

/**
 * A real tensor, as a list of entries. Entries at the same place are summed.
 *
 * @param symmetric whether each value also stands, undivided, at every other permutation of its indices
 * @param indices the place of each value, counted from 0
 */
public record Tensor(@Default("false") boolean symmetric, List<int[]> indices, double[] values) implements TensorForm {
    private static final int MOST_INDICES = 20_000_000;

    /** The symmetric tensor whose distinct entries are a function of their indices, which come in ascending order. */
    public static Tensor symmetricOf(int order, int dim, ToDoubleFunction<int[]> entry) {
        return listing(true, order, dim, entry);
    }

    /** The tensor whose dim^order entries are a function of their indices. */
    public static Tensor of(int order, int dim, ToDoubleFunction<int[]> entry) {
        return listing(false, order, dim, entry);
    }

    /** The tensor whose only entries are at (i, ..., i). */
    public static Tensor diagonal(int order, int dim, IntToDoubleFunction entry) {
        return new Tensor(
                true,
                IntStream.range(0, dim)
                        .mapToObj(i -> IntStream.generate(() -> i).limit(order).toArray())
                        .toList(),
                IntStream.range(0, dim).mapToDouble(entry).toArray());
    }

    private static Tensor listing(boolean symmetric, int order, int dim, ToDoubleFunction<int[]> entry) {
        List<int[]> places = new ArrayList<>();
        int[] place = new int[order];
        for (int wheel = 0; wheel >= 0; ) {
            requireRoom("a tensor", places.size() + 1, order);
            places.add(place.clone());
            wheel = order - 1;
            while (wheel >= 0 && place[wheel] == dim - 1) {
                wheel--;
            }
            if (wheel >= 0) {
                place[wheel]++;
                Arrays.fill(place, wheel + 1, order, symmetric ? place[wheel] : 0);
            }
        }
        return new Tensor(symmetric, places, places.stream().mapToDouble(entry).toArray());
    }

    private static void requireRoom(String name, int entries, int order) {
        if ((long) entries * order > MOST_INDICES) {
            throw new InvalidProblemException(
                    name + " of order " + order + " may list at most " + MOST_INDICES / order + " entries");
        }
    }

    /** The sum of this and another tensor, which must both be symmetric or both not. */
    public Tensor plus(Tensor other) {
        if (symmetric != other.symmetric) {
            throw new IllegalArgumentException("only one of the tensors is symmetric");
        }
        return new Tensor(
                symmetric,
                Stream.concat(indices.stream(), other.indices.stream()).toList(),
                DoubleStream.concat(Arrays.stream(values), Arrays.stream(other.values))
                        .toArray());
    }

    public Tensor times(double factor) {
        return new Tensor(
                symmetric,
                indices,
                Arrays.stream(values).map(value -> value * factor).toArray());
    }

    @Override
    public TensorOperator operator(int order, int dim) {
        return new PackedTensor(this, order, dim);
    }

    void requireFits(String name, int order, int dim) {
        requireRoom(name, indices.size(), order);
        Require.length(name + ".values", values, indices.size());
        for (int k = 0; k < values.length; k++) {
            int[] place = indices.get(k);
            if (place.length != order || Arrays.stream(place).anyMatch(i -> i < 0 || i >= dim)) {
                throw new InvalidProblemException(name + ".indices[" + k + "] must be " + order + " indices from 0 to "
                        + (dim - 1) + ", but is " + Arrays.toString(place));
            }
        }
    }
}
