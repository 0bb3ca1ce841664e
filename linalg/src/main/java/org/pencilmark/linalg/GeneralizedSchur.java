package org.pencilmark.linalg;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dgges;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dtgsen_work;
import static org.bytedeco.openblas.global.openblas.LAPACKE_zgges;
import static org.bytedeco.openblas.global.openblas.LAPACKE_ztgsen_work;
import static org.pencilmark.linalg.Lapack.COLUMNS;
import static org.pencilmark.linalg.Lapack.NO;
import static org.pencilmark.linalg.Lapack.YES;
import static org.pencilmark.linalg.Lapack.lead;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;

/**
 * A generalized Schur form A = Q S Z*, B = Q T Z*, with Q and Z unitary, by the QZ algorithm. The first k columns of Z
 * span a right deflating subspace, and those of Q the left one.
 *
 * @param s triangular, or real with a 2 x 2 block for each pair of complex eigenvalues
 * @param t triangular
 * @param alpha with beta, the eigenvalues alpha / beta in the order of the diagonal; an infinite one has beta = 0
 */
public record GeneralizedSchur(Matrix q, Matrix z, Matrix s, Matrix t, ComplexVector alpha, ComplexVector beta) {
    /** The real form of a real pair, and the complex form of a complex one. */
    public static GeneralizedSchur of(Matrix a, Matrix b) {
        return decompose(a, b, !a.isReal() || !b.isReal(), true);
    }

    /** The form with a triangular S, also for a real pair. */
    public static GeneralizedSchur complex(Matrix a, Matrix b) {
        return decompose(a, b, true, true);
    }

    /** As {@link #of}, but Q and Z have no columns, and the form cannot be reordered. */
    public static GeneralizedSchur withoutBases(Matrix a, Matrix b) {
        return decompose(a, b, !a.isReal() || !b.isReal(), false);
    }

    /** This form with each 2 x 2 block split, which for a real pair is much cheaper than {@link #complex}. */
    public GeneralizedSchur triangular() {
        int n = s.rows();
        List<Matrix> lefts = new ArrayList<>();
        List<Matrix> rights = new ArrayList<>();
        for (int i = 0, end; i < n; i = end) {
            end = i + 1 < n && !s.at(i + 1, i).isZero() ? i + 2 : i + 1;
            GeneralizedSchur block = end - i == 1 ? null : complex(s.block(i, end, i, end), t.block(i, end, i, end));
            lefts.add(block == null ? Matrices.sparseIdentity(1) : block.q.toSparse());
            rights.add(block == null ? Matrices.sparseIdentity(1) : block.z.toSparse());
        }
        if (lefts.size() == n) {
            return this;
        }
        Matrix left = Matrices.blockDiagonal(lefts);
        Matrix right = Matrices.blockDiagonal(rights);
        Matrix newS = Triangular.upperPart(Blas.product(left.adjoint(), s, right));
        Matrix newT = Triangular.upperPart(Blas.product(left.adjoint(), t, right));
        return new GeneralizedSchur(
                q.isEmpty() ? q : Blas.product(q, left),
                z.isEmpty() ? z : Blas.product(z, right),
                newS,
                newT,
                newS.diagonal(),
                newT.diagonal());
    }

    /** The form in which the eigenvalues at the chosen places come first. A 2 x 2 block moves if either half is chosen. */
    public GeneralizedSchur reordered(IntPredicate first) {
        int n = Lapack.order(q);
        if (n == 0) {
            return this;
        }
        int[] chosen = IntStream.range(0, n).map(i -> first.test(i) ? 1 : 0).toArray();
        Packed form = new Packed(s, t, q, z, !Stream.of(q, z, s, t).allMatch(Matrix::isReal));
        if (Lapack.accepted("tgsen", form.tgsen(chosen)) > 0) {
            throw new BreakdownException("the eigenvalues are too close to be reordered");
        }
        return form.unpack();
    }

    private static GeneralizedSchur decompose(Matrix a, Matrix b, boolean complex, boolean withBases) {
        return PatientQz.decompose(
                a,
                b,
                (left, right) -> gges(left, right, complex, withBases),
                (form, w) -> new GeneralizedSchur(
                        Blas.product(w, form.q), Blas.product(w, form.z), form.s, form.t, form.alpha, form.beta));
    }

    private static GeneralizedSchur gges(Matrix a, Matrix b, boolean complex, boolean withBases) {
        int n = Lapack.order(a);
        Lapack.requireRows(a, Lapack.order(b));
        Matrix room = Matrices.zeros(n, withBases ? n : 0);
        Packed form = new Packed(a, b, room, room, complex);
        Lapack.check("gges", form.gges(withBases ? YES : NO));
        return form.unpack();
    }

    /** The arrays on which LAPACK works in place. */
    private static final class Packed {
        private final int n;
        private final int count;
        private final boolean complex;
        private final double[] s;
        private final double[] t;
        private final double[] q;
        private final double[] z;
        private final double[] alpha;
        private final double[] im;
        private final double[] beta;

        Packed(Matrix s, Matrix t, Matrix q, Matrix z, boolean complex) {
            n = s.rows();
            count = q.cols();
            this.complex = complex;
            this.s = Lapack.packFinite(s, complex);
            this.t = Lapack.packFinite(t, complex);
            this.q = Lapack.pack(q, complex);
            this.z = Lapack.pack(z, complex);
            alpha = Lapack.room(n, complex);
            im = new double[n];
            beta = Lapack.room(n, complex);
        }

        int gges(byte job) {
            int ld = lead(n);
            int[] sorted = new int[1];
            return complex
                    ? LAPACKE_zgges(COLUMNS, job, job, NO, null, n, s, ld, t, ld, sorted, alpha, beta, q, ld, z, ld)
                    : LAPACKE_dgges(
                            COLUMNS, job, job, NO, null, n, s, ld, t, ld, sorted, alpha, im, beta, q, ld, z, ld);
        }

        /** The workspace is ours, since LAPACKE passes none of integers for this job, though the routine writes to it. */
        int tgsen(int[] chosen) {
            int size = 4 * n + 16;
            double[] work = Lapack.room(size, complex);
            double[] unused = new double[2];
            int[] moved = new int[1];
            return complex
                    ? LAPACKE_ztgsen_work(
                            COLUMNS,
                            0,
                            1,
                            1,
                            chosen,
                            n,
                            s,
                            n,
                            t,
                            n,
                            alpha,
                            beta,
                            q,
                            n,
                            z,
                            n,
                            moved,
                            unused,
                            unused,
                            unused,
                            work,
                            size,
                            new int[1],
                            1)
                    : LAPACKE_dtgsen_work(
                            COLUMNS,
                            0,
                            1,
                            1,
                            chosen,
                            n,
                            s,
                            n,
                            t,
                            n,
                            alpha,
                            im,
                            beta,
                            q,
                            n,
                            z,
                            n,
                            moved,
                            unused,
                            unused,
                            unused,
                            work,
                            size,
                            new int[1],
                            1);
        }

        GeneralizedSchur unpack() {
            return new GeneralizedSchur(
                    Lapack.unpack(q, n, count, complex),
                    Lapack.unpack(z, n, count, complex),
                    Lapack.unpack(s, n, n, complex),
                    Lapack.unpack(t, n, n, complex),
                    complex ? Lapack.unpack(alpha) : ComplexVector.of(alpha, im),
                    complex ? Lapack.unpack(beta) : ComplexVector.real(beta));
        }
    }
}
