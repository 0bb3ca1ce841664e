package org.pencilmark.reference.hamiltonian;

import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.ArrayList;
import java.util.List;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.hamiltonian.Blocks;
import org.pencilmark.api.hamiltonian.Structure;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Sylvester;

/**
 * Newton's method for the stable subspace of a Hamiltonian matrix, among isotropic subspaces (Benner, Kressner and
 * Mehrmann 2005, Algorithm 17). It converges quadratically from a basis X for which X'HX is stable, and its result is exact
 * for a nearby Hamiltonian matrix. Each step is a Lyapunov equation and a symplectic QR factorization.
 *
 * @param residuals the norm of X'JHX over that of H, at the start and after each step
 */
public record SubspaceNewton(StructuredSchur schur, List<Double> residuals) {
    private static final int MAX_STEPS = 50;

    /** Throws {@link BreakdownException} unless it reaches a stable subspace. The entries of H must be of moderate size. */
    public static SubspaceNewton refine(Blocks h, Matrix start) {
        Matrix whole = h.matrix();
        double size = Norms.frobenius(whole);
        double target = 2 * h.n() * EPS;
        List<Double> residuals = new ArrayList<>();
        double previous = Double.POSITIVE_INFINITY;
        Matrix x = start;
        while (residuals.size() <= MAX_STEPS) {
            Matrix u = SymplecticHouseholder.factor(x).q();
            Blocks turned = Structure.HAMILTONIAN.of(product(u.transpose(), whole, u));
            double residual = Norms.frobenius(turned.q()) / size;
            residuals.add(residual);
            if (residual <= target || (residual <= 10 * target && residual >= previous)) {
                StructuredSchur schur = StructuredSchur.finishing(u, turned);
                if (!Spectra.isStable(schur.values())) {
                    throw new BreakdownException("Newton's method has reached a subspace that is not stable");
                }
                return new SubspaceNewton(schur, List.copyOf(residuals));
            }
            Matrix r = Sylvester.lyapunov(turned.a(), turned.q().negate());
            x = product(u, Matrices.stacked(Matrices.identity(h.n()), r.negate()));
            previous = residual;
        }
        throw new BreakdownException("Newton's method has not converged in " + MAX_STEPS + " steps");
    }

    public int steps() {
        return residuals.size() - 1;
    }
}
