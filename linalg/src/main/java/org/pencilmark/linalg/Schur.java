package org.pencilmark.linalg;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dgees;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dtrsen_work;
import static org.bytedeco.openblas.global.openblas.LAPACKE_zgees;
import static org.bytedeco.openblas.global.openblas.LAPACKE_ztrsen_work;
import static org.pencilmark.linalg.Lapack.COLUMNS;
import static org.pencilmark.linalg.Lapack.NO;
import static org.pencilmark.linalg.Lapack.YES;
import static org.pencilmark.linalg.Lapack.lead;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrix;

/**
 * A Schur form A = Q T Q*, with Q unitary.
 *
 * @param t triangular, or real with a 2 x 2 block for each pair of complex eigenvalues
 * @param values the eigenvalues, in the order of the diagonal
 */
public record Schur(Matrix q, Matrix t, ComplexVector values) {

    /** The real form of a real matrix, and the complex form of a complex one. */
    public static Schur of(Matrix a) {
        return decompose(a, !a.isReal(), true);
    }

    /** The form with a triangular T, also for a real matrix. */
    public static Schur complex(Matrix a) {
        return decompose(a, true, true);
    }

    /** The eigenvalues alone. Unlike {@link Eigen}, this does not scale the rows and columns. */
    public static ComplexVector valuesOf(Matrix a) {
        return decompose(a, !a.isReal(), false).values;
    }

    /** The triangular T alone. */
    public static Matrix triangularForm(Matrix a) {
        return decompose(a, true, false).t;
    }

    /** This form with a triangular T. Splitting the blocks of a real form costs far less than {@link #complex}. */
    public Schur triangular() {
        if (!t.isReal() || values.isReal()) {
            return this;
        }
        Schur split = complex(t);
        return new Schur(Blas.product(q, split.q), split.t, split.values);
    }

    /** The form in which the eigenvalues at the chosen places come first. A 2 x 2 block moves if either half is chosen. */
    public Schur reordered(IntPredicate first) {
        int n = t.rows();
        int[] chosen = IntStream.range(0, n).map(i -> first.test(i) ? 1 : 0).toArray();
        boolean complex = !t.isReal() || !q.isReal();
        double[] form = Lapack.pack(t, complex);
        double[] basis = Lapack.pack(q, complex);
        double[] re = Lapack.room(n, complex);
        double[] im = new double[n];
        double[] work = Lapack.room(lead(n), complex);
        double[] unused = new double[1];
        // LAPACKE_dtrsen passes no integer workspace for this job, though the routine writes to it.
        int info = complex
                ? LAPACKE_ztrsen_work(
                        COLUMNS, NO, YES, chosen, n, form, n, basis, n, re, new int[1], unused, unused, work, n)
                : LAPACKE_dtrsen_work(
                        COLUMNS,
                        NO,
                        YES,
                        chosen,
                        n,
                        form,
                        lead(n),
                        basis,
                        lead(n),
                        re,
                        im,
                        new int[1],
                        unused,
                        unused,
                        work,
                        lead(n),
                        new int[1],
                        1);
        if (Lapack.accepted("trsen", info) > 0) {
            throw new BreakdownException("the eigenvalues are too close to be reordered");
        }
        return new Schur(
                Lapack.unpack(basis, n, n, complex),
                Lapack.unpack(form, n, n, complex),
                complex ? Lapack.unpack(re) : ComplexVector.of(re, im));
    }

    private static Schur decompose(Matrix a, boolean complex, boolean withQ) {
        int n = Lapack.order(a);
        int count = withQ ? n : 0;
        byte job = withQ ? YES : NO;
        double[] form = Lapack.packFinite(a, complex);
        double[] basis = Lapack.room(n * count, complex);
        double[] re = Lapack.room(n, complex);
        double[] im = new double[n];
        Lapack.check(
                "gees",
                complex
                        ? LAPACKE_zgees(COLUMNS, job, NO, null, n, form, lead(n), new int[1], re, basis, lead(n))
                        : LAPACKE_dgees(COLUMNS, job, NO, null, n, form, lead(n), new int[1], re, im, basis, lead(n)));
        return new Schur(
                Lapack.unpack(basis, n, count, complex),
                Lapack.unpack(form, n, n, complex),
                complex ? Lapack.unpack(re) : ComplexVector.of(re, im));
    }
}
