package org.pencilmark.datasets.cone;

import java.util.Set;
import java.util.SplittableRandom;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.cone.ConeEigen;
import org.pencilmark.api.cone.ConePencil;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Gallery;
import org.pencilmark.linalg.Definiteness;
import org.pencilmark.linalg.HermitianEigen;
import org.pencilmark.linalg.Vectors;

/** Named eigenvalue complementarity problems of any size. */
public final class ConeProblems {
    private ConeProblems() {}

    /** An n x n matrix of numbers uniform on [0, 1), filled by rows from a seed. */
    public static Matrix uniform(int n, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return Matrix.of(n, n, (i, j) -> random.nextDouble()).transpose();
    }

    /**
     * Test 1, 2, 4 or 5 of Iusem, Júdice, Sessa and Sarabando (2018). A has entries uniform on [1, 10], and is shifted
     * to be negative definite in the first two and positive definite in the others. B is I in tests 1 and 4, and
     * otherwise has 10 on its diagonal and -1 on four diagonals each side.
     */
    public static Case<ConeEigen> iusem(int test, int n) {
        Matrix u = uniform(n, 1);
        return iusem(test, Matrix.of(n, n, (i, j) -> 1 + 9 * u.get(i, j)));
    }

    static Case<ConeEigen> iusem(int test, Matrix g) {
        if (!Set.of(1, 2, 4, 5).contains(test)) {
            throw new IllegalArgumentException("the random tests are 1, 2, 4 and 5, not " + test);
        }
        int n = g.rows();
        double[] range = HermitianEigen.valuesOf(Definiteness.hermitianPart(g));
        Matrix identity = Matrices.sparseIdentity(n);
        Matrix a = g.plus(identity.times(test < 3 ? -range[n - 1] - 10 : 1 - range[0]));
        Matrix b = test == 1 || test == 4
                ? identity
                : Matrix.of(n, n, (i, j) -> i == j ? 10 : Math.abs(i - j) <= 4 ? -1 : 0)
                        .toSparse();
        return PencilSample.of(
                        ConePencil.linear(a, b),
                        "positive-definite-b",
                        test < 3 ? "negative-definite-a" : "positive-definite-a")
                .toConeEigen();
    }

    /** The lowest mode of a membrane on a square grid with so many points a side: A is the sparse five-point Laplacian. */
    public static Case<ConeEigen> membrane(int side) {
        ConePencil pencil = ConePencil.linear(Gallery.fivePoint(side).negate());
        double angle = Math.PI / (side + 1);
        double[] wave = Vectors.of(side, i -> StrictMath.sin((i + 1) * angle));
        double[] x = Vectors.of(side * side, k -> wave[k / side] * wave[k % side]);
        return PencilSample.of(pencil, "positive-definite-b", "negative-definite-a")
                .solvedBy(new PencilSample.Root(4 * (StrictMath.cos(angle) - 1), x, 1))
                .toConeEigen();
    }
}
