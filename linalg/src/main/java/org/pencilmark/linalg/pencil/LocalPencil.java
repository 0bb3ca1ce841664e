package org.pencilmark.linalg.pencil;

import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Blas;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Scales;
import org.pencilmark.linalg.Svd;

/** A pencil M - mu E whose Jordan structure at mu = 0 is in question. Its norms are about 1, so thresholds are absolute. */
public record LocalPencil(Matrix m, Matrix e) {
    /**
     * What the staircase algorithm finds.
     *
     * @param steps the k-th is the number of Jordan blocks of size k or more
     * @param rest what remains once those blocks are split off, which may be empty
     */
    public record Staircase(int[] steps, LocalPencil rest) {}

    /**
     * Moves a point of A - lambda B to zero: M = (A - point B) / (|A| + |point| |B|) and E = B / |B|. For a point that
     * is not finite, A and B change places.
     */
    public static LocalPencil at(Matrix a, Matrix b, Complex point) {
        if (!point.isFinite()) {
            return at(b, a, Complex.ZERO);
        }
        // Powers of two come first: they avoid overflow, and keep the difference of exact data exact.
        int ofA = Math.getExponent(a.maxAbs());
        int ofB = Math.getExponent(b.maxAbs());
        Complex shift = b.maxAbs() == 0 ? Complex.ZERO : point;
        int ofShift = Scales.exponent(shift) + ofB;
        int top = shift.isZero() ? ofA : a.maxAbs() == 0 ? ofShift : Math.max(ofA, ofShift);
        Matrix left = a.toDense().scalb(-top);
        Matrix right = b.toDense().scalb(-ofB);
        Complex factor = shift.scalb(ofB - top);
        double norm = Norms.two(right);
        return new LocalPencil(
                over(left.minus(right.times(factor)), Norms.two(left) + factor.abs() * norm), over(right, norm));
    }

    /**
     * Van Dooren's (1979) staircase: splits off the null space of M, and its image under E, until M has full rank.
     * Backward stable; O(n^3) a step. Empty if the pencil is singular to within the threshold.
     */
    public Optional<Staircase> staircase(double threshold) {
        IntStream.Builder steps = IntStream.builder();
        LocalPencil rest = this;
        while (true) {
            int n = rest.m.rows();
            Svd ofM = Svd.full(rest.m);
            int rank = ofM.rank(threshold);
            if (rank == n) {
                return Optional.of(new Staircase(steps.build().toArray(), rest));
            }
            Svd image = Svd.full(Blas.product(rest.e, ofM.v().columns(rank, n)));
            if (image.rank(threshold) < n - rank) {
                return Optional.empty();
            }
            steps.add(n - rank);
            Matrix left = image.u().columns(n - rank, n).adjoint();
            Matrix right = ofM.v().columns(0, rank);
            rest = new LocalPencil(Blas.product(left, rest.m, right), Blas.product(left, rest.e, right));
        }
    }

    /**
     * The number of singular values up to a threshold of the matrix with k blocks M on its diagonal and -E below them.
     * Its exact nullity is the sum over the Jordan blocks of min(size, k).
     */
    public int toeplitzNullity(int k, double threshold) {
        int n = m.rows();
        Matrix below = Matrices.blockDiagonal(
                Matrices.zeros(n, 0),
                Matrices.blockDiagonal(Collections.nCopies(k, e)).block(0, (k - 1) * n, 0, k * n));
        Matrix toeplitz = Matrices.blockDiagonal(Collections.nCopies(k, m)).minus(below);
        return (int) Arrays.stream(Svd.values(toeplitz))
                .filter(sigma -> sigma <= threshold)
                .count();
    }

    /** The conjugate of a partition, which turns the steps of a staircase into block sizes, and back. */
    public static int[] conjugate(int[] parts) {
        return IntStream.range(0, Arrays.stream(parts).max().orElse(0))
                .map(k -> (int) Arrays.stream(parts).filter(part -> part > k).count())
                .toArray();
    }

    private static Matrix over(Matrix a, double norm) {
        return norm == 0 ? a : a.dividedBy(norm);
    }
}
