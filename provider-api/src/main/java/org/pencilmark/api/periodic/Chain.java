package org.pencilmark.api.periodic;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Require;

/**
 * The shapes of a formal product. Factor k joins space k to space k + 1, and indices are taken modulo the period.
 *
 * <p>Where the dimensions differ, they force some eigenvalues to be infinite and some to be zero. Between those, in a
 * Schur form, lies the square core.
 */
public final class Chain {
    private final int[] signatures;
    private final int[] dimensions;
    private final int[] offsets;
    private final int coreSize;

    /** Throws {@link org.pencilmark.api.InvalidProblemException} unless the factors form a closed chain. */
    Chain(List<Matrix> factors, int[] signatures) {
        int p = factors.size();
        this.signatures = signatures.clone();
        dimensions = IntStream.range(0, p)
                .map(k -> signatures[k] > 0
                        ? factors.get(k).cols()
                        : factors.get(k).rows())
                .toArray();
        int[] forward = new int[p + 1];
        int[] backward = new int[p + 1];
        for (int k = 0; k < p; k++) {
            Require.shape("factors[" + k + "]", factors.get(k), dimension(rowSpace(k)), dimension(columnSpace(k)));
            int growth = dimension(k + 1) - dimension(k);
            forward[k + 1] = forward[k] + (signatures[k] > 0 ? growth : 0);
            backward[k + 1] = backward[k] + (signatures[k] < 0 ? growth : 0);
        }
        Require.that(
                forward[p] == 0,
                "the factors of signature 1 must have as many rows in all as columns, but the difference is "
                        + forward[p]);
        int lowest = Arrays.stream(backward).min().orElseThrow();
        coreSize = dimensions[0] + Arrays.stream(forward).min().orElseThrow() + lowest;
        Require.that(coreSize >= 0, "the shapes of the factors make the product singular, whatever their entries");
        offsets = IntStream.range(0, p).map(k -> backward[k] - lowest).toArray();
    }

    public int period() {
        return signatures.length;
    }

    public int signature(int factor) {
        return signatures[wrap(factor)];
    }

    public int dimension(int space) {
        return dimensions[wrap(space)];
    }

    public int largestDimension() {
        return Arrays.stream(dimensions).max().orElseThrow();
    }

    /** The space whose basis multiplies a factor from the left. */
    public int rowSpace(int factor) {
        return wrap(signature(factor) > 0 ? factor + 1 : factor);
    }

    /** The space whose basis multiplies a factor from the right. */
    public int columnSpace(int factor) {
        return wrap(signature(factor) > 0 ? factor : factor + 1);
    }

    /** The number of eigenvalues that the dimensions do not force. */
    public int coreSize() {
        return coreSize;
    }

    /** The index at which the core starts in a space. */
    public int offset(int space) {
        return offsets[wrap(space)];
    }

    /** The core of a factor of a Schur form. */
    public Matrix core(int factor, Matrix t) {
        int row = offset(rowSpace(factor));
        int column = offset(columnSpace(factor));
        return t.isSquare() && t.rows() == coreSize ? t : t.block(row, row + coreSize, column, column + coreSize);
    }

    /** The product of one number for each factor, each raised to the factor's signature. */
    public Wide product(IntFunction<Wide> ofFactor) {
        Wide product = Wide.ONE;
        for (int k = 0; k < period(); k++) {
            product = product.timesPower(ofFactor.apply(k), signatures[k]);
        }
        return product;
    }

    /** An index of a factor or a space, modulo the period. */
    public int wrap(int index) {
        return Math.floorMod(index, period());
    }
}
