package org.pencilmark.reference.hamiltonian;

import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.Optional;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.hamiltonian.Blocks;
import org.pencilmark.api.hamiltonian.Riccati;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.reference.ReferenceSolver;

/**
 * The Riccati equation by the stable subspace of its balanced Hamiltonian matrix, from {@code urv-newton}, and then
 * Newton's method on X itself. O(n^3).
 *
 * <p>The subspace gives X only if X is of moderate size. G and Q are first weighted alike. Where Q is tiny and A unstable,
 * that leaves X too large to be seen, and G is weighted like A instead.
 */
public final class RiccatiUrvNewton extends ReferenceSolver<Riccati, Riccati.Solution> {
    private static final int MAX_STEPS = 10;

    public RiccatiUrvNewton() {
        super(Riccati.KIND, "riccati-urv-newton", "all", "all");
    }

    @Override
    protected Answer<Riccati.Solution> attempt(Riccati problem) {
        Blocks h = problem.blocks();
        RiccatiEquation even = RiccatiEquation.of(problem, h.evenWeight());
        SymplecticBalancing balancing = new SymplecticBalancing(even.h());
        Answer<Riccati.Solution> first = solve(even, balancing.balanced(), balancing.transformation());
        int byState = Math.getExponent(h.a().maxAbs()) - Math.getExponent(h.g().maxAbs());
        if (first.isSolved() || h.g().maxAbs() == 0 || byState <= even.weight()) {
            return first;
        }
        RiccatiEquation heavy = RiccatiEquation.of(problem, byState);
        return solve(heavy, heavy.h(), Matrices.sparseIdentity(2 * h.n()));
    }

    /** Solves an equation whose Hamiltonian matrix is Z similar Z^-1. */
    private static Answer<Riccati.Solution> solve(RiccatiEquation equation, Blocks similar, Matrix z) {
        int n = similar.n();
        return unlessItBreaksDown(() -> {
            Optional<StructuredSchur> schur =
                    RefinedSubspace.urvNewton().decompose(similar.normalized()).solution();
            if (schur.isEmpty()) {
                return Answer.noSolution();
            }
            Matrix basis = product(z, schur.get().basis());
            double[] scaling = Norms.rowMaxima(z);
            Matrix top = basis.block(0, n, 0, n).scaleRows(Vectors.of(n, i -> 1 / scaling[i]));
            return Svd.smallest(top) <= 2 * n * EPS
                    ? Answer.noSolution()
                    : polished(equation, RiccatiEquation.graph(basis));
        });
    }

    /** A step is kept only if it halves the residual. */
    private static Answer<Riccati.Solution> polished(RiccatiEquation equation, Matrix start) {
        Matrix x = start;
        Matrix residual = equation.residual(x);
        int steps = 0;
        for (; steps < MAX_STEPS; steps++) {
            Matrix next;
            try {
                next = x.plus(equation.newtonStep(x, residual));
            } catch (BreakdownException singular) {
                break; // X may be good enough as it is
            }
            Matrix smaller = equation.residual(next);
            if (!(Norms.frobenius(smaller) < Norms.frobenius(residual) / 2)) {
                break;
            }
            x = next;
            residual = smaller;
        }
        return equation.answer(x).after(steps);
    }
}
