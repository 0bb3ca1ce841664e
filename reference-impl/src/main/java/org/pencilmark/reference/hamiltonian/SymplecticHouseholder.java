package org.pencilmark.reference.hamiltonian;

import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.hamiltonian.SymplecticQr;

/** The symplectic QR factorization by elementary matrices (Bunse-Gerstner 1986). Backward stable in each column. */
public final class SymplecticHouseholder extends StructuredSolver<SymplecticQr, SymplecticQr.Solution> {
    public SymplecticHouseholder() {
        super(SymplecticQr.KIND, "symplectic-householder", "all", "all");
    }

    @Override
    protected Answer<SymplecticQr.Solution> attempt(SymplecticQr problem) {
        SymplecticQr.Solution factors = factor(problem.a());
        return factors.r().isFinite() && factors.q().isFinite() ? Answer.solved(factors) : Answer.gaveUp("R overflows");
    }

    /** An orthonormal and isotropic basis, which spans what X does if X is isotropic and has full rank. */
    public static Matrix isotropicBasis(Matrix x) {
        return factor(x).q().columns(0, x.cols());
    }

    static SymplecticQr.Solution factor(Matrix a) {
        int m = a.rows() / 2;
        int k = a.cols();
        double[][] top = a.block(0, m, 0, k).transpose().toRows();
        double[][] bottom = a.block(m, 2 * m, 0, k).transpose().toRows();
        BlockRow q = BlockRow.identity(m);
        for (int j = 0; j < k; j++) {
            Elementary e = new Elementary(top[j], bottom[j], j);
            for (int column = j; column < k; column++) {
                e.applyToColumn(top[column], bottom[column]);
            }
            q.times(e, 0);
        }
        return new SymplecticQr.Solution(
                q.asSymplectic(),
                Matrices.stacked(
                        Matrix.of(m, k, (i, j) -> i <= j ? top[j][i] : 0),
                        Matrix.of(m, k, (i, j) -> i < j ? bottom[j][i] : 0)));
    }
}
