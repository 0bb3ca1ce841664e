package org.pencilmark.reference.hamiltonian;

import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.List;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.hamiltonian.Blocks;
import org.pencilmark.api.hamiltonian.Riccati;
import org.pencilmark.api.hamiltonian.Structure;
import org.pencilmark.linalg.Compensated;
import org.pencilmark.linalg.Eigen;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Sylvester;

/**
 * A Riccati equation scaled by powers of two, with Kleinman's Newton step (1968) and the solvers' stopping test.
 *
 * @param weight the solution of the given equation is 2^weight times that of this one
 */
record RiccatiEquation(Blocks h, int weight, double tolerance) {
    static RiccatiEquation of(Riccati problem, int weight) {
        return new RiccatiEquation(problem.blocks().weighted(weight).normalized(), weight, problem.tolerance());
    }

    /** The symmetric X for which [I; -X] spans what a basis does. */
    static Matrix graph(Matrix basis) {
        int n = basis.cols();
        Matrix x = Lu.of(basis.block(0, n, 0, n)).solveFromRight(basis.block(n, 2 * n, 0, n));
        return Structure.HAMILTONIAN.offDiagonalPart(x.negate());
    }

    /** Q + A'X + XA - XGX. Compensated sums let Newton's method gain digits on an ill-conditioned equation. */
    Matrix residual(Matrix x) {
        return Structure.HAMILTONIAN.offDiagonalPart(Compensated.sumOfProducts(
                List.of(Matrices.sparseIdentity(h.n()), h.a().transpose(), x, x.negate()),
                List.of(h.q(), x, h.a(), product(h.g(), x))));
    }

    /** The correction S with F'S + SF = -residual, where F = A - GX. */
    Matrix newtonStep(Matrix x, Matrix residual) {
        return Sylvester.lyapunov(closedLoop(x), residual.negate());
    }

    boolean isStabilizedBy(Matrix x) {
        return Spectra.isStable(Eigen.valuesOf(closedLoop(x)));
    }

    /** Whether the residual is within the tolerance of the terms, or is explained by rounding X. */
    boolean isSatisfiedBy(Matrix x) {
        double terms =
                Norms.frobenius(h.q()) + 2 * Norms.frobenius(product(x, h.a())) + Norms.frobenius(product(x, h.g(), x));
        double size = h.q().maxAbs() == 0 && h.g().maxAbs() > 0
                ? Math.max(Norms.frobenius(x), Norms.frobenius(h.a()) / Norms.frobenius(h.g()))
                : Norms.frobenius(x);
        double rounding = 2 * size * Norms.frobenius(h.a()) + Norms.frobenius(product(x.abs(), h.g().abs(), x.abs()));
        return Norms.frobenius(residual(x)) <= tolerance * terms / 2 + 10 * h.n() * EPS * rounding;
    }

    /** The answer to the given equation, if X passes the stopping test. */
    Answer<Riccati.Solution> answer(Matrix x) {
        Matrix unscaled = x.scalb(weight);
        if (!unscaled.isFinite() || !isSatisfiedBy(x)) {
            return Answer.gaveUp("the residual does not reach the tolerance");
        }
        return isStabilizedBy(x)
                ? Answer.solved(new Riccati.Solution(unscaled))
                : Answer.gaveUp("the computed solution does not stabilize");
    }

    private Matrix closedLoop(Matrix x) {
        return h.a().minus(product(h.g(), x));
    }
}
