package org.pencilmark.api.cone;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.pencilmark.api.Internal;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Require;

/**
 * A real matrix polynomial M(&lambda;) = C0 + &lambda; C1 (+ &lambda;^2 C2) on a cone. A linear one is also written
 * &lambda; B - A.
 *
 * @param free the indices at which x has any sign and w is 0; at the others both are nonnegative
 */
public record ConePencil(List<Matrix> coefficients, int[] free) {
    /** The most constrained indices of a problem that is tagged {@code small}. */
    public static final int SMALL = 12;

    public ConePencil {
        Require.that(
                coefficients.size() == 2 || coefficients.size() == 3,
                "coefficients must hold 2 or 3 matrices, but holds " + coefficients.size());
        coefficients = List.copyOf(coefficients);
        Require.square("coefficients[0]", coefficients.get(0));
        int n = coefficients.get(0).rows();
        for (int k = 0; k < coefficients.size(); k++) {
            Require.real("coefficients[" + k + "]", coefficients.get(k), n, n);
        }
        BitSet seen = new BitSet();
        for (int i : free) {
            Require.that(i >= 0 && i < n, "free must hold indices from 0 to " + (n - 1) + ", but holds " + i);
            Require.that(!seen.get(i), "free holds " + i + " twice");
            seen.set(i);
        }
        free = seen.stream().toArray();
    }

    /** &lambda; I - A on the nonnegative orthant. */
    public static ConePencil linear(Matrix a) {
        return linear(a, Matrices.sparseIdentity(a.rows()));
    }

    /** &lambda; B - A on the nonnegative orthant. */
    public static ConePencil linear(Matrix a, Matrix b) {
        Require.square("A", a);
        Require.real("A", a);
        Require.real("B", b, a.rows(), a.rows());
        return new ConePencil(List.of(a.negate(), b), new int[0]);
    }

    /** C0 + &lambda; C1 + &lambda;^2 C2 on the nonnegative orthant. */
    public static ConePencil quadratic(Matrix c0, Matrix c1, Matrix c2) {
        return new ConePencil(List.of(c0, c1, c2), new int[0]);
    }

    /** The same coefficients, with just these indices free. */
    public ConePencil withFree(int... indices) {
        return new ConePencil(coefficients, indices);
    }

    /** The pencil on the same cone whose coefficients are the images of these. */
    public ConePencil map(UnaryOperator<Matrix> change) {
        return new ConePencil(coefficients.stream().map(change).toList(), free);
    }

    /** The pencil 2^exponent M(2^-stretch &lambda;), whose eigenvalues are 2^stretch times these. */
    public ConePencil scalb(int exponent, int stretch) {
        return new ConePencil(
                IntStream.rangeClosed(0, degree())
                        .mapToObj(k -> coefficients.get(k).scalb(exponent - k * stretch))
                        .toList(),
                free);
    }

    /** The principal sub-pencil on some distinct indices, in their order. */
    public ConePencil select(int[] indices) {
        return new ConePencil(
                coefficients.stream().map(c -> c.select(indices, indices)).toList(),
                IntStream.range(0, indices.length)
                        .filter(k -> !isConstrained(indices[k]))
                        .toArray());
    }

    public int size() {
        return coefficients.get(0).rows();
    }

    public int degree() {
        return coefficients.size() - 1;
    }

    /** A = -C0. */
    public Matrix a() {
        return coefficients.get(0).negate();
    }

    /** B = C1. */
    public Matrix b() {
        return coefficients.get(1);
    }

    public boolean hasIdentityB() {
        return degree() == 1 && b().equals(Matrices.sparseIdentity(size()));
    }

    public boolean isSymmetric() {
        return coefficients.stream().allMatch(Matrix::isHermitian);
    }

    public boolean isConstrained(int i) {
        return Arrays.binarySearch(free, i) < 0;
    }

    /** The indices that are not free, ascending. */
    public int[] constrained() {
        return IntStream.range(0, size()).filter(this::isConstrained).toArray();
    }

    /** The free indices and some constrained ones, ascending. Bit k of the choice selects the k-th constrained index. */
    @Internal
    public int[] support(int choice) {
        int[] support = new int[free.length + Integer.bitCount(choice)];
        for (int i = 0, bit = 0, count = 0; count < support.length; i++) {
            if (!isConstrained(i) || ((choice >> bit++) & 1) == 1) {
                support[count++] = i;
            }
        }
        return support;
    }

    /** M(&lambda;). */
    public Matrix at(double lambda) {
        Matrix slope = degree() == 1 ? b() : b().plus(coefficients.get(2).times(lambda));
        return coefficients.get(0).plus(slope.times(lambda));
    }

    /** The derivative M'(&lambda;). */
    public Matrix derivative(double lambda) {
        return degree() == 1 ? b() : b().plus(coefficients.get(2).times(2 * lambda));
    }
}
