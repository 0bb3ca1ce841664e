package org.pencilmark.linalg.invariant;

import static org.pencilmark.linalg.Blas.product;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.invariant.InvariantPairPath;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Vectors;

/** The quadratics A(s) z^2 + B(s) z + C(s) of a path, divided by a power of two so that no entry is far above 1. */
public final class QuadraticFamily {
    /** For each power of z, the coefficient of each power of s. */
    private final List<List<Matrix>> terms;

    private final List<double[]> norms;

    private QuadraticFamily(List<List<Matrix>> terms) {
        this.terms = terms;
        norms = terms.stream()
                .map(list -> list.stream().mapToDouble(Norms::twoBound).toArray())
                .toList();
    }

    /** The family of the lists of A, B and C, with z measured in units of 2^unit. */
    public static QuadraticFamily of(List<Matrix> a, List<Matrix> b, List<Matrix> c, int unit) {
        List<List<Matrix>> given = List.of(c, b, a);
        int top = IntStream.range(0, 3)
                .flatMap(k ->
                        given.get(k).stream().filter(m -> m.maxAbs() > 0).mapToInt(m -> Tall.exponent(m) + k * unit))
                .max()
                .orElse(0);
        return new QuadraticFamily(IntStream.range(0, 3)
                .mapToObj(k ->
                        given.get(k).stream().map(m -> m.scalb(k * unit - top)).toList())
                .toList());
    }

    public static QuadraticFamily of(InvariantPairPath problem) {
        return of(problem.a(), problem.b(), problem.c(), 0);
    }

    /** C(s), B(s) and A(s). */
    public List<Matrix> coefficientsAt(double s) {
        return sums(j -> Math.pow(s, j));
    }

    /** The quadratic at s. Each coefficient weighs as much as its terms together, since they may cancel. */
    public SplitForm at(double s) {
        return SplitForm.polynomial(
                coefficientsAt(s),
                norms.stream()
                        .mapToDouble(sizes ->
                                Vectors.dot(sizes, Vectors.of(sizes.length, j -> Math.pow(Math.abs(s), j))))
                        .toArray());
    }

    /** A'(s) X Lambda^2 + B'(s) X Lambda + C'(s) X. */
    public Matrix drift(double s, Pair pair) {
        List<Matrix> slopes = sums(j -> j == 0 ? 0 : j * Math.pow(s, j - 1));
        Matrix y = product(pair.x(), pair.lambda());
        return product(slopes.get(0), pair.x())
                .plus(product(slopes.get(1), y))
                .plus(product(slopes.get(2), y, pair.lambda()));
    }

    private List<Matrix> sums(IntToDoubleFunction factor) {
        return terms.stream()
                .map(list -> IntStream.range(0, list.size())
                        .mapToObj(j -> list.get(j).times(factor.applyAsDouble(j)))
                        .reduce(Matrix::plus)
                        .orElseThrow())
                .toList();
    }
}
