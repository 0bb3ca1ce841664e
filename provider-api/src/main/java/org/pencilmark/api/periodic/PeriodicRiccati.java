package org.pencilmark.api.periodic;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Default;
import org.pencilmark.api.Key;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Problem;
import org.pencilmark.api.Require;
import org.pencilmark.api.RequireMatrix;

/**
 * The periodic Riccati equation of the system E_k x_(k+1) = A_k x_k + B_k u_k: find the symmetric X_k = X_(k+p) with
 *
 * <pre>
 * E_(k-1)' X_k E_(k-1) = Q_k + A_k' X_(k+1) (A_k - B_k K_k),   K_k = (R_k + B_k' X_(k+1) B_k)^-1 B_k' X_(k+1) A_k,
 * </pre>
 *
 * for which the product of the E_k^-1 (A_k - B_k K_k) has spectral radius below 1. All data are real.
 *
 * @param q symmetric positive semidefinite
 * @param r symmetric positive definite
 * @param e regular; by default identities
 * @param tolerance the residual allowed in each equation, relative to the size of its terms
 */
public record PeriodicRiccati(
        @Key("A") List<Matrix> a,
        @Key("B") List<Matrix> b,
        @Key("Q") List<Matrix> q,
        @Key("R") List<Matrix> r,
        @Key("E") @Nullable List<Matrix> e,
        @Default("1e-10") double tolerance)
        implements Problem {

    /** The Schur method works on 2p factors of order 2n. */
    private static final int MAX_PERIOD = PeriodicSchur.MAX_PERIOD / 2;

    private static final int MAX_ENTRIES = PeriodicSchur.MAX_ENTRIES / 8;

    public static final Kind<PeriodicRiccati, Solution> KIND = Kind.builder(
                    "periodic-riccati",
                    "Find the stabilizing solution of a periodic discrete-time Riccati equation.",
                    PeriodicRiccati.class,
                    Solution.class)
            .tag("descriptor", "E is given", problem -> problem.e() != null)
            .tag("time-invariant", "the period is 1", problem -> problem.period() == 1)
            .tag("long", "the period is 100 or more", problem -> problem.period() >= 100)
            .tag("singular-a", "some A_k is singular")
            .tag("badly-scaled", "the weights are many orders of magnitude from 1")
            .tag("unsolvable", "no stabilizing solution exists")
            .build();

    public PeriodicRiccati {
        a = List.copyOf(a);
        int p = a.size();
        Require.that(p >= 1 && p <= MAX_PERIOD, "A must hold 1 to " + MAX_PERIOD + " matrices, but holds " + p);
        b = ofPeriod("B", b, p);
        q = ofPeriod("Q", q, p);
        r = ofPeriod("R", r, p);
        e = e == null ? null : ofPeriod("E", e, p);
        int n = a.get(0).rows();
        Require.that(
                b.stream()
                                .mapToDouble(input -> Math.pow(Math.max(n, input.cols()), 2))
                                .sum()
                        <= MAX_ENTRIES,
                "A and B are too large: the squares of the orders may add up to " + MAX_ENTRIES);
        for (int k = 0; k < p; k++) {
            String index = "[" + k + "]";
            int m = b.get(k).cols();
            requireReal("A" + index, a.get(k), n, n);
            requireReal("B" + index, b.get(k), n, m);
            requireReal("Q" + index, q.get(k), n, n);
            requireReal("R" + index, r.get(k), m, m);
            RequireMatrix.symmetric("Q" + index, q.get(k), q.get(k));
            RequireMatrix.symmetric("R" + index, r.get(k), r.get(k));
            RequireMatrix.positiveSemidefinite("Q" + index, q.get(k));
            RequireMatrix.positiveDefinite("R" + index, r.get(k));
            if (e != null) {
                requireReal("E" + index, e.get(k), n, n);
                RequireMatrix.regular("E" + index, e.get(k));
            }
        }
        Require.tolerance(tolerance);
    }

    /** An equation without E, and with the default tolerance. */
    public PeriodicRiccati(List<Matrix> a, List<Matrix> b, List<Matrix> q, List<Matrix> r) {
        this(a, b, q, r, null, 1e-10);
    }

    /** This equation with other E_k. */
    public PeriodicRiccati withDescriptors(List<Matrix> descriptors) {
        return new PeriodicRiccati(a, b, q, r, descriptors, tolerance);
    }

    /** This equation with other Q_k and R_k. */
    public PeriodicRiccati withWeights(List<Matrix> otherQ, List<Matrix> otherR) {
        return new PeriodicRiccati(a, b, otherQ, otherR, e, tolerance);
    }

    public PeriodicRiccati withTolerance(double accuracy) {
        return new PeriodicRiccati(a, b, q, r, e, accuracy);
    }

    /** This equation with the same change, such as a rotation, made to each of its lists. */
    public PeriodicRiccati rearranged(UnaryOperator<List<Matrix>> change) {
        return new PeriodicRiccati(
                change.apply(a),
                change.apply(b),
                change.apply(q),
                change.apply(r),
                e == null ? null : change.apply(e),
                tolerance);
    }

    @Override
    public int size() {
        return a.get(0).rows();
    }

    public int period() {
        return a.size();
    }

    /** E_k, with k taken modulo the period. */
    public Matrix descriptor(int k) {
        return e == null ? Matrices.identity(size()) : e.get(Math.floorMod(k, period()));
    }

    private static List<Matrix> ofPeriod(String name, List<Matrix> list, int p) {
        Require.that(list.size() == p, name + " must hold " + p + " matrices, as A does, but holds " + list.size());
        return List.copyOf(list);
    }

    private static void requireReal(String name, Matrix matrix, int rows, int cols) {
        Require.that(!matrix.isEmpty(), name + " must not be empty");
        Require.real(name, matrix, rows, cols);
    }

    /** X_0 to X_(p-1). */
    public record Solution(@Key("X") List<Matrix> x) {}
}
