package org.pencilmark.reference.pencil;

import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Eigen;
import org.pencilmark.linalg.GeneralizedEigenpairs;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Vectors;

/**
 * One run of EIG (Demmel, Dumitriu and Schneider 2024): finds a line of a random grid that splits the spectrum of a
 * perturbed pencil fairly, deflates each side, and recurs.
 */
final class SpectralDivision {
    private static final double SIDE = 8;

    private final int n;
    private final double spacing;
    private final double[] corner;
    private final Settings settings;
    private final Random random;
    private final List<Double> splits = new ArrayList<>();
    private double work;
    private int fallbacks;

    /**
     * How to divide.
     *
     * @param inverseFree false to use the sign function, for which B must be the identity
     * @param depth multiplies the number of squarings
     * @param leaf the order up to which QZ takes over
     */
    record Settings(boolean inverseFree, int depth, int leaf) {}

    /** The grid lines that bound the eigenvalues along one axis. */
    private record Range(long low, long high) {}

    /** The ranges of the real and of the imaginary parts. */
    private record Box(Range re, Range im) {
        Range along(int axis) {
            return axis == 0 ? re : im;
        }

        Box with(int axis, long low, long high) {
            return axis == 0 ? new Box(new Range(low, high), im) : new Box(re, new Range(low, high));
        }

        long lines() {
            return Math.max(re.high - re.low, im.high - im.low) + 1;
        }
    }

    /** Prepares the grid for a pencil of order n that has been perturbed by g. */
    SpectralDivision(int n, double g, Settings settings, Random random) {
        this.n = n;
        this.settings = settings;
        this.random = random;
        spacing = Math.max(g / n, EPS); // doubles cannot tell closer lines apart
        corner = Vectors.of(2, axis -> -SIDE / 2 + spacing * random.nextDouble());
    }

    Eigen run(Matrix a, Matrix b) {
        Range all = new Range(0, (long) Math.ceil(SIDE / spacing));
        return eig(a, b, new Box(all, all), spacing);
    }

    RandomizedDiagonalization.Effort effort() {
        return new RandomizedDiagonalization.Effort(List.copyOf(splits), n == 1 ? 1 : work / leastWork(n), fallbacks);
    }

    private Eigen eig(Matrix a, Matrix b, Box box, double accuracy) {
        int m = a.rows();
        if (m == 1) {
            return new Eigen(a.diagonal().map(alpha -> alpha.dividedBy(b.at(0, 0))), Matrices.identity(1));
        }
        if (m <= settings.leaf) {
            return byQz(a, b);
        }
        for (int axis = 0; axis < 2; axis++) {
            Matrix turned = axis == 0 ? a : a.times(Complex.I.negate());
            Range range = box.along(axis);
            for (long low = range.low, high = range.high; high - low > 1; ) {
                long line = (low + high) / 2;
                Cut cut = cut(turned, b, corner[axis] + line * spacing, box, accuracy);
                if (5.0 * cut.count() < m) {
                    high = line;
                } else if (5.0 * cut.count() > 4 * m) {
                    low = line;
                } else {
                    if (m > 3) {
                        splits.add((double) cut.count() / m);
                    }
                    return joined(
                            side(a, b, cut.right().get(), box.with(axis, line, range.high), accuracy),
                            side(a, b, cut.left().get(), box.with(axis, range.low, line), accuracy));
                }
            }
        }
        fallbacks++;
        return byQz(a, b);
    }

    private Cut cut(Matrix a, Matrix b, double h, Box box, double accuracy) {
        work += Math.pow(a.rows(), 3);
        int p = settings.depth * (int) Math.ceil(Math.log(n / accuracy) / Math.log(2));
        int zeta = 2 * (Long.SIZE - Long.numberOfLeadingZeros(box.lines()));
        return settings.inverseFree
                ? Cut.inverseFree(a, b, h, p, Math.sqrt(1.0 / (10.0 * n * zeta)), random)
                : Cut.bySign(a, h, p, random);
    }

    private Eigen side(Matrix a, Matrix b, DeflatingSubspaces subspaces, Box box, double accuracy) {
        Eigen part = eig(subspaces.restrict(a), subspaces.restrict(b), box, 0.8 * accuracy);
        return new Eigen(part.values(), product(subspaces.right(), part.vectors()));
    }

    private static Eigen joined(Eigen first, Eigen second) {
        return new Eigen(
                first.values().concat(second.values()), Matrices.sideBySide(first.vectors(), second.vectors()));
    }

    private static Eigen byQz(Matrix a, Matrix b) {
        GeneralizedEigenpairs pairs = GeneralizedEigenpairs.of(a, b);
        return new Eigen(pairs.alpha().dividedBy(pairs.beta()), Norms.withUnitColumns(pairs.vectors()));
    }

    /** The work of perfect halving, with one line for each split. */
    private static double leastWork(int m) {
        return m == 1 ? 0 : Math.pow(m, 3) + leastWork(m / 2) + leastWork(m - m / 2);
    }
}
