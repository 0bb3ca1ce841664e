package org.pencilmark.conformance.pencil;

import static org.pencilmark.linalg.Blas.adjointProduct;
import static org.pencilmark.linalg.Blas.product;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Matrix;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.Vectors;

/** The checks of eigenvectors. */
final class VectorChecks {
    static final Check ZERO_VECTOR = Check.of("zero-vector", "no eigenvector may be zero");
    static final Check RESIDUAL =
            Check.of("residual", "each vector must be a right eigenvector, for its value, of a nearby matrix");
    static final Check INDEPENDENCE =
            Check.of("independence", "the vectors of a multiple eigenvalue that is not defective must be independent");

    /** Unit vectors that are nearer than this to being dependent are taken to be so. */
    private static final double DEPENDENT = 1e-10;

    private final ScaledPolynomial polynomial;
    private final List<Point> values;
    private final Matrix vectors;
    private double @Nullable [] residuals;

    VectorChecks(ScaledPolynomial polynomial, List<Point> values, Matrix vectors) {
        this.polynomial = polynomial;
        this.values = values;
        this.vectors = Norms.withUnitColumns(vectors.toDense());
    }

    static boolean noneIsZero(Matrix vectors, Findings findings) {
        double[] sizes = Norms.columnMaxima(vectors);
        int[] zero = IntStream.range(0, sizes.length).filter(j -> sizes[j] == 0).toArray();
        return findings.atMost(ZERO_VECTOR, zero.length, 0, () -> "column " + zero[0] + " is zero");
    }

    void residual(Findings findings) {
        findings.atMost(RESIDUAL, Vectors.maxAbs(residuals()) / polynomial.u(), SpectrumChecks.LIMIT);
    }

    /** Tisseur's (2000) backward error, in which each coefficient may move only in proportion to its own norm. */
    double coefficientwiseError() {
        double[] lengths = residuals();
        return Vectors.max(
                lengths.length,
                j -> lengths[j] == 0
                        ? 0
                        : lengths[j] * polynomial.weight(values.get(j)) / polynomial.weightByNorms(values.get(j)));
    }

    private double[] residuals() {
        if (residuals == null) {
            residuals = polynomial.residuals(values, vectors);
        }
        return residuals;
    }

    /**
     * Asks little, since defective matrices and polynomials rightly repeat vectors, and at 0 and infinity LAPACK does:
     * only that no two vectors of a well-conditioned semisimple value are parallel.
     */
    void independence(Findings findings) {
        long repeated = clusters(p -> Math.min(p.a().abs(), p.b().abs()) >= 1e-3).stream()
                .filter(cluster ->
                        hasParallelPair(vectors.selectColumns(cluster)) && isSemisimple(values.get(cluster[0])))
                .count();
        findings.atMost(INDEPENDENCE, (double) repeated, 0, () -> "a vector is given twice");
    }

    /** A Hermitian matrix is never defective, so the vectors of each cluster away from 0 must have full rank. */
    void hermitianIndependence(Findings findings) {
        for (int[] cluster : clusters(p -> p.a().abs() >= 1e-6 * p.b().abs())) {
            double margin = Svd.smallest(vectors.selectColumns(cluster));
            if (margin <= polynomial.delta()) {
                findings.holds(
                        INDEPENDENCE,
                        false,
                        () -> "the vectors in columns " + Arrays.toString(cluster) + " are dependent");
            } else if (margin <= DEPENDENT) {
                findings.inconclusive(INDEPENDENCE, "the vectors of a multiple eigenvalue are nearly dependent");
            }
        }
    }

    /** The groups of two or more values that lie within delta of their first, where that meets a condition. */
    private List<int[]> clusters(Predicate<Point> where) {
        List<int[]> clusters = new ArrayList<>();
        BitSet taken = new BitSet();
        for (int i = 0; i < values.size(); i = taken.nextClearBit(i + 1)) {
            Point centre = values.get(i);
            int[] members = IntStream.range(i, values.size())
                    .filter(j -> centre.distance(values.get(j)) <= polynomial.delta())
                    .toArray();
            Arrays.stream(members).forEach(taken::set);
            if (members.length > 1 && where.test(centre)) {
                clusters.add(members);
            }
        }
        return clusters;
    }

    private static boolean hasParallelPair(Matrix x) {
        Matrix gram = adjointProduct(x, x);
        return IntStream.range(0, x.cols())
                .anyMatch(j -> IntStream.range(0, j)
                        .anyMatch(i -> gram.at(i, j).abs() > 1 - 1e-8
                                && Norms.frobenius(x.column(j).minus(x.column(i).times(gram.at(i, j)))) <= DEPENDENT));
    }

    /** Whether P leaves its null spaces at a value with a slope that is well away from zero. */
    private boolean isSemisimple(Point value) {
        Svd svd = Svd.thin(polynomial.at(value));
        int rank = svd.rank(polynomial.delta());
        int n = polynomial.order();
        double step = 1e-6;
        return rank < n
                && Svd.smallest(adjointProduct(
                                        svd.u().columns(rank, n),
                                        product(
                                                polynomial.at(value.near(step, 0)),
                                                svd.v().columns(rank, n))))
                                / step
                        >= 1e-3;
    }
}
