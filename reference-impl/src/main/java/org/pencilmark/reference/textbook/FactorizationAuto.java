package org.pencilmark.reference.textbook;

import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.textbook.Factorization;
import org.pencilmark.api.textbook.Factorization.Solution;
import org.pencilmark.linalg.Algebra;
import org.pencilmark.linalg.Bidiagonal;
import org.pencilmark.linalg.Cholesky;
import org.pencilmark.linalg.HermitianEigen;
import org.pencilmark.linalg.Hessenberg;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Qr;
import org.pencilmark.linalg.Schur;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.reference.ReferenceSolver;

/** The default for {@code factorization}: LAPACK's routine for each form. */
public final class FactorizationAuto extends ReferenceSolver<Factorization, Solution> {
    /** Entries up to 2^this, and down to its reciprocal, are factored as they are. */
    private static final int MODERATE = 200;

    public FactorizationAuto() {
        super(Factorization.KIND, "auto", "all", "all");
    }

    @Override
    public boolean preservesStructure() {
        return true;
    }

    @Override
    protected Answer<Solution> attempt(Factorization problem) {
        // Cholesky's factor has the square roots of the sizes of A, and needs no scaling.
        double largest =
                problem.form() == Factorization.Form.CHOLESKY ? 1 : problem.a().maxAbs();
        int exponent = Math.getExponent(largest);
        if (largest > 0 && Math.abs(exponent) > MODERATE) {
            int k = exponent / 2;
            return FactorSolver.restored(attempt(problem.withMatrix(problem.a().scalb(-2 * k))), problem.form(), k);
        }
        Matrix a = problem.a().toDense();
        return switch (problem.form()) {
            case QR -> {
                Qr qr = Qr.of(a);
                yield Answer.solved(Solution.qr(qr.q(), qr.r()));
            }
            case LU -> lu(problem, Lu.of(a));
            case CHOLESKY ->
                Cholesky.lowerFactor(a)
                        .map(l -> Answer.solved(Solution.cholesky(l)))
                        .orElseGet(() -> tested(problem, Solution.cholesky(semidefinite(a))));
            case HESSENBERG -> {
                Hessenberg form = Hessenberg.of(a);
                yield Answer.solved(
                        Solution.similarity(form.q(), a.isHermitian() ? Algebra.band(form.h(), 1, 1) : form.h()));
            }
            case SCHUR -> {
                Schur form = Schur.of(a);
                yield Answer.solved(Solution.similarity(form.q(), form.t()));
            }
            case BIDIAGONAL -> {
                Bidiagonal form = Bidiagonal.of(a);
                yield Answer.solved(Solution.bidiagonal(form.u(), form.b(), form.v()));
            }
        };
    }

    /** Partial pivoting is stable unless the entries grow, and only then is the product worth testing. */
    private static Answer<Solution> lu(Factorization problem, Lu lu) {
        Solution factors = Solution.lu(lu.l(), lu.u(), lu.permutation());
        return lu.growsBeyond(problem.size()) ? tested(problem, factors) : Answer.solved(factors);
    }

    private static Answer<Solution> tested(Factorization problem, Solution factors) {
        return FactorSolver.reproduces(problem, factors)
                ? Answer.solved(factors)
                : Answer.gaveUp("the factors do not reproduce A");
    }

    /** A = G G* from the eigenvalues at a unit diagonal, and G = L Q. Unlike elimination, that needs no exchanges. */
    private static Matrix semidefinite(Matrix a) {
        double[] roots = Vectors.map(a.diagonal().re(), Math::sqrt);
        double[] factors = Vectors.map(roots, root -> root == 0 ? 0 : 1 / root);
        HermitianEigen eigen = HermitianEigen.of(a.scaleRows(factors).scaleColumns(factors));
        Matrix g = eigen.vectors().scaleColumns(Vectors.map(Vectors.positivePart(eigen.values()), Math::sqrt));
        Matrix r = Qr.of(g.adjoint()).r();
        return r.adjoint()
                .scaleColumns(Vectors.map(r.diagonal().re(), d -> d < 0 ? -1 : 1))
                .scaleRows(roots);
    }
}
