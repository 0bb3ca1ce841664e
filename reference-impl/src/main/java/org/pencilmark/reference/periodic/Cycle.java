package org.pencilmark.reference.periodic;

import static org.pencilmark.linalg.Blas.product;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.periodic.Wide;
import org.pencilmark.linalg.Blas;
import org.pencilmark.linalg.Qr;
import org.pencilmark.linalg.Rq;

/**
 * Square factors T_0 to T_(p-1) in periodic Hessenberg-triangular form, with the rotations that keep them so.
 *
 * <p>The last factor, H, has signature 1 and is the Hessenberg one: space 0 is its rows and space p - 1 its columns. To
 * <i>turn</i> a space is to change its basis, which changes the factor on each side of it. Each factor is held scaled by
 * a power of two, to entries of about 1.
 */
final class Cycle {
    /** How far below the diagonal of H a bulge may reach. */
    private static final int BULGE = 3;

    private final int n;
    private final int p;
    private final int[] signatures;
    private final boolean real;
    private final WorkMatrix[] factors;
    private final int[] exponents;
    private final double[] norms;

    /** Empty if only eigenvalues are wanted. */
    private final WorkMatrix[] bases;

    private int band;
    private int first;
    private int last;

    /** Reduces any square factors, of which the last has signature 1. */
    Cycle(List<Matrix> given, int[] signatures, boolean complex, boolean withBases) {
        n = given.get(0).rows();
        p = given.size();
        this.signatures = signatures;
        real = !complex;
        exponents = given.stream().mapToInt(a -> Math.getExponent(a.maxAbs())).toArray();
        Matrix[] t = IntStream.range(0, p)
                .mapToObj(k -> given.get(k).times(Math.scalb(1.0, -exponents[k])))
                .toArray(Matrix[]::new);

        Matrix[] q = triangularize(t);
        factors = Arrays.stream(t).map(a -> new WorkMatrix(a, complex)).toArray(WorkMatrix[]::new);
        Arrays.stream(factors, 0, p - 1).forEach(WorkMatrix::clearBelowDiagonal);
        norms = Arrays.stream(factors).mapToDouble(WorkMatrix::norm).toArray();
        bases = Arrays.stream(q, 0, withBases ? p : 0)
                .map(z -> new WorkMatrix(z, complex))
                .toArray(WorkMatrix[]::new);

        last = n - 1;
        band = n;
        for (int j = 0; j < n - 2; j++) {
            annihilateColumn(j, n - 1);
        }
        band = BULGE;
    }

    /** Makes all factors but the last triangular, up to rounding, and returns the bases that do it. */
    private Matrix[] triangularize(Matrix[] t) {
        Matrix[] q = new Matrix[p];
        Arrays.fill(q, Matrices.identity(n));
        for (int k = 0; k < p - 1; k++) {
            if (isTriangular(t[k])) {
                continue;
            }
            Matrix z = signatures[k] > 0 ? Qr.of(t[k]).fullQ() : Rq.basis(t[k]);
            t[k] = signatures[k] > 0 ? Blas.adjointProduct(z, t[k]) : product(t[k], z);
            t[k + 1] = signatures[k + 1] > 0 ? product(t[k + 1], z) : Blas.adjointProduct(z, t[k + 1]);
            q[k + 1] = z;
        }
        return q;
    }

    private static boolean isTriangular(Matrix a) {
        for (int j = 0; j < a.cols(); j++) {
            for (int i = j + 1; i < a.rows(); i++) {
                if (!a.at(i, j).isZero()) {
                    return false;
                }
            }
        }
        return true;
    }

    int order() {
        return n;
    }

    int period() {
        return p;
    }

    boolean isReal() {
        return real;
    }

    int signature(int k) {
        return signatures[k];
    }

    /** T_k, in its scaling. */
    WorkMatrix factor(int k) {
        return factors[k];
    }

    WorkMatrix hessenberg() {
        return factors[p - 1];
    }

    /** The Frobenius norm of {@link #factor}. */
    double norm(int k) {
        return norms[k];
    }

    Matrix unscaledFactor(int k) {
        return factors[k].toMatrix(exponents[k]);
    }

    Matrix basis(int space) {
        return bases[space].toMatrix(0);
    }

    /** The order of the diagonal block that starts at i, in a Schur form. */
    int blockOrder(int i) {
        return i + 1 < n && hessenberg().abs(i + 1, i) != 0 ? 2 : 1;
    }

    /** An eigenvalue of the scaled factors as one of the given factors. */
    Wide unscaled(Wide value) {
        return value.scalb(IntStream.range(0, p)
                .mapToLong(k -> (long) signatures[k] * exponents[k])
                .sum());
    }

    /** The 2 x 2 blocks at i, as a complex cycle of their own. */
    Cycle complexBlocks(int i) {
        return new Cycle(Arrays.stream(factors).map(t -> t.block(i, 2)).toList(), signatures, true, false);
    }

    /** Says that work is now within lo to hi. For eigenvalues alone, nothing beyond need be kept up to date. */
    void focus(int lo, int hi) {
        if (bases.length == 0) {
            first = lo;
            last = hi;
        }
    }

    /** Turns space 0 in the plane (i, i + 1), and restores the triangular factors. */
    void introduce(int i, Rotation z) {
        enter(p - 1, i, push(0, i, turn(0, i, z)));
    }

    /** Annihilates column j of H from a row up to its subdiagonal, and restores the triangular factors. */
    void annihilateColumn(int j, int lowest) {
        int i = lowest;
        for (; i - 2 > j; i -= 2) {
            annihilateTwo(i - 2, j);
        }
        if (i - 1 > j) {
            annihilate(i - 1, j);
        }
    }

    /** Annihilates H(i + 2, j) and then H(i + 1, j). Rows are slow to walk along, so both rotations share one walk. */
    private void annihilateTwo(int i, int j) {
        WorkMatrix h = hessenberg();
        Rotation lower = clearInColumn(i + 1, j);
        Rotation upper = clearInColumn(i, j);
        if (lower.isIdentity() && upper.isIdentity()) {
            return;
        }
        h.rotateThreeRows(i, lower, upper, j + 1, last);
        for (int k = 0; k < p - 1; k++) {
            accumulateTwo(k, i, lower, upper);
            Rotation nextLower = passThrough(k, i + 1, lower, i + 2);
            Rotation nextUpper = passThrough(k, i, upper, i + 2);
            boolean plain = signatures[k] > 0;
            factors[k].rotateThreeRows(i, plain ? nextLower : lower, plain ? nextUpper : upper, i + 3, last);
            lower = nextLower;
            upper = nextUpper;
        }
        accumulateTwo(p - 1, i, lower, upper);
        h.rotateThreeColumns(i, lower, upper, first, Math.min(last, i + 2 + band));
    }

    /** Annihilates H(i + 1, j) by a rotation that the other columns have yet to see. */
    private Rotation clearInColumn(int i, int j) {
        WorkMatrix h = hessenberg();
        Rotation z = Rotation.clearingBelow(h.at(i, j), h.at(i + 1, j));
        h.rotateRows(i, z, j, j);
        h.clear(i + 1, j);
        return z;
    }

    /**
     * Applies a rotation of space k to the triangular factor k, in its columns up to {@code edge}.
     *
     * @return the rotation of space k + 1 that has removed the fill
     */
    private Rotation passThrough(int k, int i, Rotation z, int edge) {
        boolean plain = signatures[k] > 0;
        rotate(k, !plain, i, z, edge);
        Rotation next = clearing(k, i, plain);
        rotate(k, plain, i, next, edge);
        factors[k].clear(i + 1, i);
        return next;
    }

    /** Annihilates H(i + 1, j) against H(i, j). */
    private void annihilate(int i, int j) {
        if (hessenberg().abs(i + 1, j) != 0) {
            enter(p - 1, i, annihilateHoldingBack(i, j));
        }
    }

    /** Makes the 2 x 2 blocks at i triangular, except that of H. */
    void restore(int i) {
        enter(p - 1, i, push(0, i, Rotation.IDENTITY));
    }

    /** A QR sweep without a shift. */
    void sweepDown(int lo, int hi) {
        Rotation[] held = new Rotation[hi - lo];
        for (int i = lo; i < hi; i++) {
            held[i - lo] = annihilateHoldingBack(i, i);
        }
        for (int i = lo; i < hi; i++) {
            enter(p - 1, i, held[i - lo]);
        }
    }

    /** An RQ sweep without a shift: the mirror image of {@link #sweepDown}. */
    void sweepUp(int lo, int hi) {
        Rotation[] held = new Rotation[hi - lo];
        for (int i = hi - 1; i >= lo; i--) {
            for (int k = p - 1; k >= 0; k--) {
                Rotation z = clearing(k, i, signatures[k] < 0);
                accumulate(k, i, z);
                enter(k, i, z);
                factors[k].clear(i + 1, i);
                if (k > 0) {
                    leave(k - 1, i, z);
                }
                held[i - lo] = z;
            }
        }
        for (int i = hi - 1; i >= lo; i--) {
            leave(p - 1, i, held[i - lo]);
        }
    }

    /** Moves the zero at (j, j) of the inverted factor k up to (lo, lo), and splits it off: an infinite eigenvalue. */
    void chaseInfinity(int k, int j, int lo, int hi) {
        WorkMatrix t = factors[k];
        for (int i = j - 1; i >= lo; i--) {
            Rotation z = turn(k + 1, i, Rotation.clearingLeft(t.at(i, i), t.at(i, i + 1)));
            t.clear(i, i);
            enter(p - 1, i, push(k + 1, i, z));
            if (i + 1 < hi) {
                annihilate(i + 1, i);
            }
        }
        annihilate(lo, lo);
    }

    /** Turns a space by a small unitary matrix, on the indices that start at {@code from}. */
    void turnBlock(int space, int from, Matrix z) {
        bases[space].transformColumns(from, z);
        int before = (space + p - 1) % p;
        transform(factors[space], signatures[space] < 0, from, z);
        transform(factors[before], signatures[before] > 0, from, z);
    }

    private static void transform(WorkMatrix t, boolean rows, int from, Matrix z) {
        if (rows) {
            t.transformRows(from, z);
        } else {
            t.transformColumns(from, z);
        }
    }

    private Rotation annihilateHoldingBack(int i, int j) {
        WorkMatrix h = hessenberg();
        Rotation z = turn(0, i, Rotation.clearingBelow(h.at(i, j), h.at(i + 1, j)));
        h.clear(i + 1, j);
        return push(0, i, z);
    }

    /**
     * Removes the fill at (i + 1, i) from the triangular factors from a space on, each by turning the next space.
     *
     * @param turned the rotation by which that space has just been turned
     * @return the rotation that is still due on the columns of H
     */
    private Rotation push(int space, int i, Rotation turned) {
        Rotation z = turned;
        for (int k = space; k < p - 1; k++) {
            z = turn(k + 1, i, clearing(k, i, signatures[k] > 0));
            factors[k].clear(i + 1, i);
        }
        return z;
    }

    /** The rotation of rows, or of columns, that annihilates T_k(i + 1, i). */
    private Rotation clearing(int k, int i, boolean rows) {
        WorkMatrix t = factors[k];
        return rows
                ? Rotation.clearingBelow(t.at(i, i), t.at(i + 1, i))
                : Rotation.clearingLeft(t.at(i + 1, i), t.at(i + 1, i + 1));
    }

    /** Turns a space, but leaves the columns of H to the caller. */
    private Rotation turn(int space, int i, Rotation z) {
        accumulate(space, i, z);
        leave(space == 0 ? p - 1 : space - 1, i, z);
        if (space < p - 1) {
            enter(space, i, z);
        }
        return z;
    }

    private void accumulate(int space, int i, Rotation z) {

        if (bases.length > 0 && !z.isIdentity()) {
            bases[space].rotateColumns(i, z, 0, n - 1);
        }
    }

    private void accumulateTwo(int space, int i, Rotation lower, Rotation upper) {
        if (bases.length > 0) {
            bases[space].rotateThreeColumns(i, lower, upper, 0, n - 1);
        }
    }

    /** Applies a rotation of space k to factor k. */
    private void enter(int k, int i, Rotation z) {
        rotate(k, signatures[k] < 0, i, z, last);
    }

    /** Applies a rotation of space k + 1 to factor k. */
    private void leave(int k, int i, Rotation z) {
        rotate(k, signatures[k] > 0, i, z, last);
    }

    private void rotate(int k, boolean rows, int i, Rotation z, int edge) {
        if (z.isIdentity()) {
            return;
        }
        int reach = k == p - 1 ? band : 0;
        if (rows) {
            factors[k].rotateRows(i, z, Math.max(first, i - reach), edge);
        } else {
            factors[k].rotateColumns(i, z, first, Math.min(last, i + 1 + reach));
        }
    }
}
