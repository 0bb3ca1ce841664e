package org.pencilmark.reference.pencil;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Lu;

/**
 * The line Re z = h through the spectrum of a pencil of order m.
 *
 * @param count how many eigenvalues lie to its right
 * @param right their subspaces, computed only if the line is chosen
 * @param left those of the other eigenvalues
 */
record Cut(int count, Supplier<DeflatingSubspaces> right, Supplier<DeflatingSubspaces> left) {
    /**
     * Maps the line to the unit circle, and squares p times.
     *
     * @param threshold the least ratio of the projector's diagonals that counts towards its rank
     */
    static Cut inverseFree(Matrix a, Matrix b, double h, int p, double threshold, Random random) {
        Matrix outer = a.minus(b.times(h - 1));
        Matrix inner = a.minus(b.times(h + 1));
        List<Matrix> r = RepeatedSquaring.of(outer, inner, p).projector(random).triangles();
        int m = a.rows();
        int k = (int) IntStream.range(0, m)
                .filter(i ->
                        r.get(1).at(i, i).abs() >= threshold * r.get(0).at(i, i).abs())
                .count();
        return new Cut(
                k,
                () -> DeflatingSubspaces.outsideUnitCircle(outer, inner, p, k, random),
                () -> DeflatingSubspaces.outsideUnitCircle(inner, outer, p, m - k, random));
    }

    /** For a matrix X: takes p Newton steps towards the sign of X - h I, whose trace gives the count. */
    static Cut bySign(Matrix x, double h, int p, Random random) {
        int m = x.rows();
        Matrix identity = Matrices.identity(m);
        Matrix iterate = x.minus(identity.times(h));
        for (int step = 0; step < p; step++) {
            iterate = iterate.plus(Lu.of(iterate).inverse()).times(0.5);
        }
        Matrix sign = iterate;
        int k = (int) Math.rint((m + Arrays.stream(sign.diagonal().re()).sum()) / 2);
        return new Cut(
                k, () -> range(identity.plus(sign), k, random), () -> range(identity.minus(sign), m - k, random));
    }

    private static DeflatingSubspaces range(Matrix projector, int rank, Random random) {
        Matrix basis = RandomizedUrv.rurv(projector, random).u().columns(0, rank);
        return new DeflatingSubspaces(basis, basis);
    }
}
