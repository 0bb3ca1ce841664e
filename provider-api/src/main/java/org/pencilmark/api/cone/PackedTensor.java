package org.pencilmark.api.cone;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.pencilmark.api.Matrix;

/**
 * A tensor stored and contracted by its distinct entries. A symmetric one has about n^m / m! of them.
 *
 * <p>A symmetric entry stands at c places, a multinomial number, and each of its m positions comes first in c / m of
 * them. So it is stored with the weight c / m, and every position serves as the head, the index that is left
 * uncontracted. An entry of another tensor has one head.
 */
final class PackedTensor implements TensorOperator {
    private final int order;
    private final int dim;
    private final int heads;
    private final int exponent;

    /** The indices of entry e are at e * order and after. */
    private final int[] places;

    private final double[] weights;
    private final double[] rowSums;

    PackedTensor(Tensor tensor, int order, int dim) {
        this.order = order;
        this.dim = dim;
        heads = tensor.symmetric() ? order : 1;
        double largest = Arrays.stream(tensor.values()).map(Math::abs).max().orElse(0);
        exponent = largest == 0 ? 0 : Math.getExponent(largest);
        Map<int[], Double> distinct = new TreeMap<>(Arrays::compare);
        for (int k = 0; k < tensor.values().length; k++) {
            int[] place = tensor.indices().get(k).clone();
            if (tensor.symmetric()) {
                Arrays.sort(place);
            }
            distinct.merge(place, Math.scalb(tensor.values()[k], -exponent), Double::sum);
        }
        places = distinct.keySet().stream().flatMapToInt(Arrays::stream).toArray();
        weights = distinct.entrySet().stream()
                .mapToDouble(
                        entry -> entry.getValue() * (tensor.symmetric() ? permutations(entry.getKey()) / order : 1))
                .toArray();
        rowSums = new double[dim];
        for (int e = 0; e < weights.length; e++) {
            for (int head = 0; head < heads; head++) {
                rowSums[places[e * order + head]] += Math.abs(weights[e]);
            }
        }
    }

    private static double permutations(int[] sorted) {
        double count = 1;
        for (int k = 1, run = 1; k < sorted.length; k++) {
            run = sorted[k] == sorted[k - 1] ? run + 1 : 1;
            count = count * (k + 1) / run;
        }
        return count;
    }

    @Override
    public int exponent() {
        return exponent;
    }

    /** The sums are compensated, since a row may have millions of terms. */
    @Override
    public double[] times(double[] x) {
        double[] sums = new double[dim];
        double[] lost = new double[dim];
        double[] after = new double[order];
        for (int e = 0; e < weights.length; e++) {
            productsAfter(e, -1, x, after);
            double before = weights[e];
            for (int head = 0; head < heads; head++) {
                int i = places[e * order + head];
                double term = before * after[head] + lost[i];
                double sum = sums[i] + term;
                lost[i] = term - (sum - sums[i]);
                sums[i] = sum;
                before *= x[i];
            }
        }
        return sums;
    }

    @Override
    public Matrix jacobian(double[] x) {
        double[] entries = new double[dim * dim];
        double[] after = new double[order];
        for (int e = 0; e < weights.length; e++) {
            for (int head = 0; head < heads; head++) {
                productsAfter(e, head, x, after);
                int i = places[e * order + head];
                double before = weights[e];
                for (int position = 0; position < order; position++) {
                    if (position != head) {
                        int j = places[e * order + position];
                        entries[i + j * dim] += before * after[position];
                        before *= x[j];
                    }
                }
            }
        }
        return Matrix.ofColumnMajor(dim, dim, entries);
    }

    @Override
    public double[] rowSums(double[] x) {
        return rowSums.clone();
    }

    /** For each position of an entry, the product of x over the later positions but one. */
    private void productsAfter(int entry, int omitted, double[] x, double[] after) {
        double running = 1;
        for (int position = order - 1; position >= 0; position--) {
            after[position] = running;
            if (position != omitted) {
                running *= x[places[entry * order + position]];
            }
        }
    }
}
