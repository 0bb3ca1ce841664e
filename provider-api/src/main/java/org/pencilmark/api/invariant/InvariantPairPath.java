package org.pencilmark.api.invariant;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Default;
import org.pencilmark.api.Key;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Problem;
import org.pencilmark.api.Require;

/**
 * Follow a group of eigenvalues of the real quadratic A(s) z^2 + B(s) z + C(s) as s moves.
 *
 * <p>In a collision a real member meets a real outsider and they form a complex pair. The outsider then joins.
 *
 * @param a the coefficients of A(s), from that of s^0 up; likewise b and c
 * @param s the stations at which the group is wanted, rising or falling strictly
 * @param x0 with lambda0, an approximate invariant pair at the first station
 * @param maxRank if a collision makes the group larger, its leftmost real eigenvalue or conjugate pair leaves
 * @param tolerance the largest residual allowed, relative to the norms of its terms
 */
public record InvariantPairPath(
        @Key("A") List<Matrix> a,
        @Key("B") List<Matrix> b,
        @Key("C") List<Matrix> c,
        double[] s,
        @Key("X0") Matrix x0,
        @Key("Lambda0") Matrix lambda0,
        @Nullable Integer maxRank,
        @Default("1e-12") double tolerance)
        implements Problem {

    private static final int STATIONS = 10_000;

    public static final Kind<InvariantPairPath, Solution> KIND = Kind.builder(
                    "invariant-pair-path",
                    "Follow a group of eigenvalues of A(s) z^2 + B(s) z + C(s) through collisions.",
                    InvariantPairPath.class,
                    Solution.class)
            .sizeLimit(Sizes.ORDER)
            .tag(
                    "sparse",
                    "the matrices are given in sparse form",
                    p -> p.matrices().allMatch(Matrix::isSparse))
            .tag("small", "m <= 40", p -> p.size() <= 40)
            .tag("rank-limit", "maxRank is given", p -> p.maxRank != null)
            .tag("collision", "the path has a collision")
            .tag("no-collision", "the path has no collision")
            .tag("singular-leading", "A(s) is singular somewhere")
            .tag("badly-scaled", "the entries differ from 1 by many orders of magnitude")
            .build();

    public InvariantPairPath {
        a = List.copyOf(a);
        b = List.copyOf(b);
        c = List.copyOf(c);
        int m = a.isEmpty() ? 0 : a.get(0).rows();
        requireCoefficients("A", a, m);
        requireCoefficients("B", b, m);
        requireCoefficients("C", c, m);
        int k = lambda0.rows();
        Require.within("the order of Lambda0", k, 1, Math.min(Sizes.COUNT, 2 * m));
        Require.square("Lambda0", lambda0);
        Require.real("Lambda0", lambda0);
        Require.real("X0", x0, m, k);
        requireStations(s, Math.min(STATIONS, Sizes.ENTRIES / ((long) m * k)));
        Require.that(isMinimal(x0, lambda0), "[X0; X0 Lambda0] must have independent columns");
        Require.that(maxRank == null || maxRank >= k, "maxRank is " + maxRank + ", but the start has rank " + k);
        Require.tolerance(tolerance);
    }

    /** A problem with no limit on the rank and the default tolerance. */
    public InvariantPairPath(List<Matrix> a, List<Matrix> b, List<Matrix> c, double[] s, Matrix x0, Matrix lambda0) {
        this(a, b, c, s, x0, lambda0, null, 1e-12);
    }

    /** This problem with each coefficient changed. */
    public InvariantPairPath map(UnaryOperator<Matrix> change) {
        return map((power, coefficient) -> change.apply(coefficient));
    }

    /** This problem with each coefficient changed, given the power of z that it belongs to. */
    public InvariantPairPath map(BiFunction<Integer, Matrix, Matrix> change) {
        return new InvariantPairPath(
                a.stream().map(matrix -> change.apply(2, matrix)).toList(),
                b.stream().map(matrix -> change.apply(1, matrix)).toList(),
                c.stream().map(matrix -> change.apply(0, matrix)).toList(),
                s,
                x0,
                lambda0,
                maxRank,
                tolerance);
    }

    /** This problem with another s. */
    public InvariantPairPath withStations(double... stations) {
        return new InvariantPairPath(a, b, c, stations, x0, lambda0, maxRank, tolerance);
    }

    /** This problem with other X0 and Lambda0. */
    public InvariantPairPath withStart(Matrix x, Matrix lambda) {
        return new InvariantPairPath(a, b, c, s, x, lambda, maxRank, tolerance);
    }

    public InvariantPairPath withMaxRank(@Nullable Integer limit) {
        return new InvariantPairPath(a, b, c, s, x0, lambda0, limit, tolerance);
    }

    public InvariantPairPath withTolerance(double accuracy) {
        return new InvariantPairPath(a, b, c, s, x0, lambda0, maxRank, accuracy);
    }

    /** The last station less the first, which is negative for a falling path. */
    public double span() {
        return s[s.length - 1] - s[0];
    }

    /** The coefficients of A, B and C. */
    public Stream<Matrix> matrices() {
        return Stream.of(a, b, c).flatMap(List::stream);
    }

    @Override
    public int size() {
        return x0.rows();
    }

    private static void requireCoefficients(String name, List<Matrix> coefficients, int m) {
        Sizes.requireList(name, coefficients, m);
        for (int j = 0; j < coefficients.size(); j++) {
            Require.real(name + "[" + j + "]", coefficients.get(j));
        }
    }

    private static void requireStations(double[] s, long most) {
        Require.within("the length of s", s.length, 2, most);
        Require.length("s", s, s.length);
        Require.positive("the length of the path", Math.abs(s[s.length - 1] - s[0]));
        for (int i = 1; i < s.length; i++) {
            Require.that(
                    s[s.length - 1] > s[0] ? s[i] > s[i - 1] : s[i] < s[i - 1],
                    "s must rise or fall strictly, but s[" + i + "] = " + s[i] + " follows " + s[i - 1]);
        }
    }

    /** Gaussian elimination on the columns of [X; X L], with X and L each scaled to a largest entry near 1. */
    private static boolean isMinimal(Matrix x, Matrix lambda) {
        Matrix top = x.toDense().scalb(-Math.getExponent(x.maxAbs()));
        Matrix factor = lambda.scalb(-Math.getExponent(lambda.maxAbs()));
        List<Matrix> earlier = new ArrayList<>();
        List<Integer> pivots = new ArrayList<>();
        for (int j = 0; j < x.cols(); j++) {
            Matrix column = Matrices.stacked(
                    top.column(j), Matrix.columnOf(top.times(factor.column(j).toColumnMajor())));
            double size = column.maxAbs();
            for (int i = 0; i < j; i++) {
                column = column.minus(earlier.get(i).times(column.get(pivots.get(i), 0)));
            }
            double[] entries = column.abs().toColumnMajor();
            int pivot = IntStream.range(0, entries.length)
                    .reduce((p, q) -> entries[q] > entries[p] ? q : p)
                    .orElseThrow();
            if (entries[pivot] <= 1e-14 * size) {
                return false;
            }
            earlier.add(column.dividedBy(column.get(pivot, 0)));
            pivots.add(pivot);
        }
        return true;
    }

    /** One real pair for each station, the first included, and optionally the values of s at the collisions. */
    public record Solution(
            @Key("X") List<Matrix> x, @Key("Lambda") List<Matrix> lambda, double @Nullable [] collisions) {}
}
