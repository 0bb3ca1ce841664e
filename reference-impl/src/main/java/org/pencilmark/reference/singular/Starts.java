package org.pencilmark.reference.singular;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Require;
import org.pencilmark.linalg.Eigentriples;
import org.pencilmark.linalg.Orders;

/**
 * Where the flows start.
 *
 * @param eigenvalues for how many of the largest eigenvalues of M to start from the direction that increases them most
 * @param random how many Gaussian directions follow those
 */
public record Starts(int eigenvalues, int random, long seed) {
    public static final Starts DEFAULT = new Starts(5, 10, 1);

    public Starts {
        Require.that(eigenvalues >= 0, "eigenvalues must not be negative, but is " + eigenvalues);
        Require.that(random >= 0, "random must not be negative, but is " + random);
    }

    List<Matrix> of(Matrix m, UnitPerturbations set) {
        int n = m.rows();
        Eigentriples triples = Eigentriples.of(m);
        Stream<Matrix> steepest = Arrays.stream(Orders.descending(
                        triples.values().stream().mapToDouble(Complex::abs).toArray()))
                .limit(eigenvalues)
                .mapToObj(i -> Frobenius.outer(
                        triples.values().get(i).conjugate().times(triples.overlap(i)),
                        triples.left().column(i),
                        triples.right().column(i)));
        Random source = new Random(seed);
        Stream<Matrix> gaussian = IntStream.range(0, random)
                .mapToObj(i -> Matrix.ofComplex(
                        n, n, (row, col) -> new Complex(source.nextGaussian(), source.nextGaussian())));
        return Stream.concat(steepest, gaussian)
                .map(set::extremeTowards)
                .distinct()
                .toList();
    }
}
