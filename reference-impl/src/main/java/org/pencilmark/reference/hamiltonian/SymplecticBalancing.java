package org.pencilmark.reference.hamiltonian;

import java.util.Arrays;
import java.util.Collections;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.SparseBuilder;
import org.pencilmark.api.hamiltonian.Blocks;
import org.pencilmark.api.hamiltonian.Structure;
import org.pencilmark.linalg.Vectors;

/**
 * The exact similarity Z^-1 M Z that isolates eigenvalues and evens out rows and columns, and keeps the structure (Benner
 * 2000). Z is a symplectic signed permutation times diag(D, D^-1), with powers of two in D.
 */
public final class SymplecticBalancing {
    private static final int MAX_SWEEPS = 200;
    private static final double WORTHWHILE = 0.95;

    private final Structure structure;
    private final int n;
    private final double[][] m;

    /** Column j of Z has its one entry, {@code factors[j]}, in the row {@code origins[j]}. */
    private final int[] origins;

    private final double[] factors;
    private int isolated;

    public SymplecticBalancing(Blocks blocks) {
        structure = blocks.structure();
        n = blocks.n();
        m = blocks.matrix().toRows();
        origins = IntStream.range(0, 2 * n).toArray();
        factors = Vectors.filled(2 * n, 1);
        for (OptionalInt next = isolable(); next.isPresent(); next = isolable()) {
            isolate(next.getAsInt());
        }
        boolean changed = true;
        for (int sweep = 0; changed && sweep < MAX_SWEEPS; sweep++) {
            changed = false;
            for (int i = isolated; i < n; i++) {
                changed |= equilibrate(i);
            }
        }
    }

    public Blocks balanced() {
        return blocksFrom(0);
    }

    /** Z, which is sparse. It takes an invariant subspace of the balanced matrix to one of the given matrix. */
    public Matrix transformation() {
        SparseBuilder z = new SparseBuilder(2 * n, 2 * n);
        IntStream.range(0, 2 * n).forEach(j -> z.add(origins[j], j, factors[j]));
        return z.build();
    }

    /** All eigenvalues: the isolated ones, and those that a method finds for the rest of the balanced matrix. */
    ComplexVector eigenvalues(Function<Blocks, ComplexVector> method) {
        ComplexVector known = Spectra.paired(structure, ComplexVector.real(Vectors.of(isolated, i -> m[i][i])));
        return isolated == n ? known : known.concat(Spectra.scaled(blocksFrom(isolated), method));
    }

    /** The balanced matrix without the first indices of each half. */
    private Blocks blocksFrom(int first) {
        int order = n - first;
        return structure.of(
                Matrix.of(order, order, (i, j) -> m[first + i][first + j]),
                Matrix.of(order, order, (i, j) -> m[first + i][n + first + j]),
                Matrix.of(order, order, (i, j) -> m[n + first + i][first + j]));
    }

    private IntStream active() {
        return IntStream.concat(IntStream.range(isolated, n), IntStream.range(n + isolated, 2 * n));
    }

    /** An active index whose column is zero in all other active rows. */
    private OptionalInt isolable() {
        return active().filter(j -> active().allMatch(i -> i == j || m[i][j] == 0))
                .findFirst();
    }

    private void isolate(int index) {
        int i = index % n;
        if (index >= n) {
            exchange(i, n + i);
            scale(i, -1);
        }
        exchange(isolated, i);
        exchange(n + isolated, n + i);
        isolated++;
    }

    /** Scales index i by the power of two that makes the sum of the moduli least, if that gains enough. */
    private boolean equilibrate(int i) {
        double column = offDiagonalSum(i, k -> m[k][i]);
        double row = offDiagonalSum(i, k -> m[i][k]);
        double q = Math.abs(m[n + i][i]);
        double g = Math.abs(m[i][n + i]);
        if (column + q == 0 || row + g == 0) {
            return false;
        }
        DoubleUnaryOperator sum = d -> (2 * column + q * d) * d + (2 * row + g / d) / d;
        double step = sum.applyAsDouble(2) < sum.applyAsDouble(1) ? 2 : 0.5;
        double d = 1;
        while (sum.applyAsDouble(step * d) < sum.applyAsDouble(d)) {
            d *= step;
        }
        if (!(sum.applyAsDouble(d) < WORTHWHILE * sum.applyAsDouble(1))) {
            return false;
        }
        scale(i, d);
        scale(n + i, 1 / d);
        return true;
    }

    /** The sum of the moduli of a row or column at the active indices, other than i and n + i. */
    private double offDiagonalSum(int i, IntToDoubleFunction entry) {
        double sum = 0;
        for (int k = isolated; k < n; k++) {
            if (k != i) {
                sum += Math.abs(entry.applyAsDouble(k)) + Math.abs(entry.applyAsDouble(n + k));
            }
        }
        return sum;
    }

    private void scale(int i, double factor) {
        for (int k = 0; k < 2 * n; k++) {
            if (k != i) {
                m[k][i] *= factor;
                m[i][k] /= factor;
            }
        }
        factors[i] *= factor;
    }

    private void exchange(int i, int j) {
        Collections.swap(Arrays.asList(m), i, j);
        Stream.concat(Arrays.stream(m), Stream.of(factors)).forEach(row -> {
            double displaced = row[i];
            row[i] = row[j];
            row[j] = displaced;
        });
        int origin = origins[i];
        origins[i] = origins[j];
        origins[j] = origin;
    }
}
