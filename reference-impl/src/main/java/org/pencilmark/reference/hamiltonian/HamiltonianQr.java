package org.pencilmark.reference.hamiltonian;

import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.hamiltonian.Blocks;
import org.pencilmark.api.hamiltonian.Structure;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Rq;

/**
 * Byers's Hamiltonian QR algorithm (1986), in explicit form. A step is the symplectic QR factorization of a Cayley
 * transform of H. The result is exact for a nearby Hamiltonian matrix, but no Hessenberg form is kept, so it costs O(n^4).
 */
public final class HamiltonianQr extends SchurFormSolver {
    private static final int STEPS_PER_DEFLATION = 200;
    private static final int EXCEPTIONAL_EVERY = 10;

    public HamiltonianQr() {
        super("hamiltonian-qr", "!values & !large");
    }

    @Override
    Answer<StructuredSchur> decompose(Blocks h) {
        if (hasImaginaryEigenvalue(h)) {
            return Answer.noSolution();
        }
        int n = h.n();
        double negligible = 2 * n * EPS * Norms.frobenius(h.matrix());
        Random random = new Random(n);

        Blocks work = h;
        Matrix u = Matrices.identity(2 * n);
        int done = 0;
        int steps = 0;
        int total = 0;
        while (done < n) {
            Matrix active = submatrix(work, done, n).matrix();
            int split = deflatable(active, negligible);
            if (split > 0) {
                work = deflated(work, done, done + split);
                done += split;
                steps = 0;
            } else if (++steps <= STEPS_PER_DEFLATION) {
                List<Complex> shifts = shifts(submatrix(work, done, Math.min(n, done + 2)));
                Matrix e = embedded(
                        shifts.isEmpty() || steps % EXCEPTIONAL_EVERY == 0
                                ? exceptionalStep(submatrix(work, done, n), random)
                                : step(active, shifts),
                        done);
                work = Structure.HAMILTONIAN.of(product(e.transpose(), work.matrix(), e));
                u = product(u, e);
                total++;
            } else {
                return Answer.gaveUp("no deflation in " + STEPS_PER_DEFLATION + " steps");
            }
        }
        return Answer.solved(StableReordering.of(StructuredSchur.finishing(u, work)))
                .after(total);
    }

    /** The Hamiltonian submatrix on a range of indices of each half. */
    private static Blocks submatrix(Blocks h, int from, int to) {
        return Structure.HAMILTONIAN.of(
                h.a().block(from, to, from, to), h.g().block(from, to, from, to), h.q().block(from, to, from, to));
    }

    /** How many leading columns, 1 or 2, span an invariant subspace; or 0. */
    private static int deflatable(Matrix active, double negligible) {
        return IntStream.rangeClosed(1, Math.min(2, active.rows() / 2))
                .filter(k -> Norms.frobenius(active.block(k, active.rows(), 0, k)) <= negligible)
                .findFirst()
                .orElse(0);
    }

    private static Blocks deflated(Blocks h, int from, int to) {
        int n = h.n();
        return Structure.HAMILTONIAN.of(
                Matrix.of(n, n, (i, j) -> j >= from && j < to && i >= to ? 0 : h.a().get(i, j)),
                h.g(),
                Matrix.of(n, n, (i, j) -> Math.min(i, j) < to ? 0 : h.q().get(i, j)));
    }

    private static List<Complex> shifts(Blocks corner) {
        return Urv.eigenvaluesOf(corner).stream().filter(z -> z.re() > 0).toList();
    }

    /**
     * At a Jordan block the steps stall, as inverse iteration does once its vector is orthogonal to the left eigenvector. The
     * cure is the same: one step from a random basis, with an eigenvalue as the shift.
     */
    private static Matrix exceptionalStep(Blocks active, Random random) {
        Complex shift = shifts(active).stream()
                .max(Comparator.comparingDouble(Complex::re))
                .orElseThrow(() -> new BreakdownException("rounding has moved eigenvalues onto the imaginary axis"));
        Matrix z = SymplecticHouseholder.factor(Matrix.of(2 * active.n(), active.n(), (i, j) -> random.nextGaussian()))
                .q();
        Matrix mixed = product(z.transpose(), active.matrix(), z);
        return product(z, step(mixed, shift.isReal() ? List.of(shift) : List.of(shift, shift.conjugate())));
    }

    /**
     * The symplectic QR factor of P D^-1, where P has the shifts as its roots and D their negatives. An RQ factorization
     * of D, with its rows so ordered that its triangular factor keeps the leading columns' span, stands for the inverse.
     */
    private static Matrix step(Matrix b, List<Complex> shifts) {
        Complex first = shifts.get(0);
        Complex second = shifts.get(shifts.size() - 1);
        int m = b.rows() / 2;
        Matrix identity = Matrices.identity(2 * m);
        Matrix even = shifts.size() == 1
                ? b
                : product(b, b).plus(identity.times(first.times(second).re()));
        Matrix odd = shifts.size() == 1
                ? identity.times(first.re())
                : b.times(first.plus(second).re());
        int[] order =
                IntStream.range(0, 2 * m).map(i -> i < m ? i : 3 * m - 1 - i).toArray();
        Matrix z = Rq.basis(even.plus(odd).selectRows(order));
        return SymplecticHouseholder.factor(product(even.minus(odd), z.columns(0, m)))
                .q();
    }

    /** The orthogonal symplectic matrix that acts as Q on the active indices, and leaves so many before them alone. */
    private static Matrix embedded(Matrix q, int done) {
        int m = q.rows() / 2;
        return Structure.completed(Matrices.stacked(
                Matrices.blockDiagonal(Matrices.identity(done), q.block(0, m, 0, m)),
                Matrices.blockDiagonal(Matrices.zeros(done, done), q.block(m, 2 * m, 0, m))));
    }
}
