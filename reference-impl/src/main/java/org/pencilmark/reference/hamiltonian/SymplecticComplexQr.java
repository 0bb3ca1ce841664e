package org.pencilmark.reference.hamiltonian;

import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.hamiltonian.Structure;
import org.pencilmark.api.hamiltonian.SymplecticQr;
import org.pencilmark.linalg.Qr;

/**
 * The symplectic QR factorization from LAPACK's complex one. An orthogonal symplectic matrix is a unitary one that acts on
 * A1 + i A2, for the halves A1 and A2, and geqrf makes the diagonal of R real.
 */
public final class SymplecticComplexQr extends StructuredSolver<SymplecticQr, SymplecticQr.Solution> {
    public SymplecticComplexQr() {
        super(SymplecticQr.KIND, "symplectic-complex-qr", "all", "all");
    }

    @Override
    protected Answer<SymplecticQr.Solution> attempt(SymplecticQr problem) {
        int m = problem.size();
        int k = problem.a().cols();
        Qr qr = Qr.of(Matrix.complex(problem.a().block(0, m, 0, k), problem.a().block(m, 2 * m, 0, k)));
        Matrix r = halves(Matrices.stacked(qr.r(), Matrices.zeros(m - k, k)));
        return r.isFinite()
                ? Answer.solved(new SymplecticQr.Solution(Structure.completed(halves(qr.fullQ())), r))
                : Answer.gaveUp("R overflows");
    }

    private static Matrix halves(Matrix z) {
        return Matrices.stacked(z.realPart(), z.imaginaryPart());
    }
}
