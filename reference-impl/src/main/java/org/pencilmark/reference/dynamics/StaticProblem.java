package org.pencilmark.reference.dynamics;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.complementarity.Lcp;
import org.pencilmark.linalg.Blas;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.dynamics.LeastElement;
import org.pencilmark.reference.complementarity.LcpAuto;

/**
 * A mixed LCP whose matrix is fixed and whose q changes a little from call to call. The support of an earlier solution
 * is tried first, at the cost of two products; only where it no longer fits does {@link LcpAuto} run. Immutable.
 */
final class StaticProblem {
    private static final double ACCURACY = 1e-12;
    private static final double LEAST_RECIPROCAL_CONDITION = 1e-13;
    private static final LcpAuto SOLVER = new LcpAuto();

    private final Matrix m;
    private final Matrix moduli;
    private final BitSet free;
    private final boolean least;

    /** A support, and the inverse of M on it. */
    record Basis(int[] support, Matrix inverse) {}

    /** A solution, with its basis if that is regular. */
    record Point(double[] z, @Nullable Basis basis) {}

    /** With {@code least}, it finds the least element, and takes M for a Z-matrix. */
    StaticProblem(Matrix m, BitSet free, boolean least) {
        if (!m.isFinite()) {
            throw new BreakdownException("the matrix of the static problem overflows");
        }
        this.m = m.toDense();
        this.free = free;
        this.least = least;
        moduli = this.m.abs();
    }

    /** Solves from an earlier solution, if there is one. Throws {@link BreakdownException} if it finds none. */
    Point solve(double[] q, @Nullable Point earlier) {
        if (!Vectors.isFinite(q)) {
            throw new BreakdownException("the solution overflows");
        }
        return Optional.ofNullable(earlier)
                .map(Point::basis)
                .flatMap(basis -> on(basis, q))
                .orElseGet(() -> afresh(q));
    }

    /** A solution without its basis, for a problem that is solved only once. */
    double[] solve(double[] q) {
        Optional<double[]> z = least ? LeastElement.of(m, q).filter(found -> solves(found, q)) : mixed(q);
        return z.orElseThrow(() -> new BreakdownException("no solution of a static problem is found"));
    }

    /** The block of a least element is an M-matrix, so any later solution on that support is again the least. */
    private Point afresh(double[] q) {
        double[] z = solve(q);
        int[] support = IntStream.range(0, z.length)
                .filter(i -> free.get(i) || z[i] > 0)
                .toArray();
        if (support.length == 0) {
            return new Point(z, new Basis(support, Matrices.zeros(0, 0)));
        }
        Lu block = Lu.of(m.select(support, support));
        return block.isSingular()
                ? new Point(z, null)
                : on(new Basis(support, block.inverse()), q).orElseGet(() -> new Point(z, null));
    }

    private Optional<Point> on(Basis basis, double[] q) {
        double[] z = Vectors.scatter(basis.inverse.times(Vectors.select(q, basis.support)), basis.support, q.length);
        for (int i : basis.support) {
            z[i] = free.get(i) ? -z[i] : Math.max(0, -z[i]);
        }
        return solves(z, q) ? Optional.of(new Point(z, basis)) : Optional.empty();
    }

    private boolean solves(double[] z, double[] q) {
        double[] product = m.times(z);
        double[] sizes = moduli.times(Vectors.abs(z));
        for (int i = 0; i < z.length; i++) {
            double w = product[i] + q[i];
            double violation = free.get(i) || z[i] > 0 ? Math.abs(w) : -w;
            if (!(violation <= ACCURACY * (sizes[i] + Math.abs(q[i])))) {
                return false;
            }
        }
        return Vectors.isFinite(z);
    }

    /** Removes the free unknowns by a Schur complement, or where their block is singular, splits each in two. */
    private Optional<double[]> mixed(double[] q) {
        if (free.isEmpty()) {
            return plain(m, q);
        }
        int[] f = free.stream().toArray();
        int[] c = IntStream.range(0, q.length).filter(i -> !free.get(i)).toArray();
        Lu block = Lu.of(m.select(f, f));
        if (block.reciprocalCondition() < LEAST_RECIPROCAL_CONDITION) {
            Matrix identity = Matrices.sparseIdentity(q.length);
            Matrix split =
                    Matrices.sideBySide(identity, identity.selectColumns(f).negate());
            return plain(Blas.product(split.transpose(), m, split), split.transposeTimes(q))
                    .map(split::times);
        }
        double[] base = block.solve(Vectors.times(Vectors.select(q, f), -1));
        if (c.length == 0) {
            return Optional.of(base);
        }
        Matrix response = block.solve(m.select(f, c));
        Matrix coupling = m.select(c, f);
        return plain(
                        m.select(c, c).minus(Blas.product(coupling, response)),
                        Vectors.plus(Vectors.select(q, c), coupling.times(base)))
                .map(z -> Vectors.plus(
                        Vectors.scatter(z, c, q.length),
                        Vectors.scatter(Vectors.minus(base, response.times(z)), f, q.length)));
    }

    private static Optional<double[]> plain(Matrix m, double[] q) {
        return m.isFinite() && Vectors.isFinite(q)
                ? SOLVER.solve(new Lcp(m, q)).solution().map(Lcp.Solution::x)
                : Optional.empty();
    }
}
