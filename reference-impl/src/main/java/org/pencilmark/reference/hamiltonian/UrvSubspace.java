package org.pencilmark.reference.hamiltonian;

import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.function.IntFunction;
import org.pencilmark.api.Answer;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.hamiltonian.Blocks;
import org.pencilmark.api.hamiltonian.HamiltonianEigen;
import org.pencilmark.api.hamiltonian.Structure;
import org.pencilmark.linalg.Blas;
import org.pencilmark.linalg.Eigen;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Qr;
import org.pencilmark.linalg.Schur;
import org.pencilmark.reference.ReferenceSolver;

/**
 * The stable subspace of a Hamiltonian matrix from its {@link Urv} decomposition (Benner, Mehrmann and Xu 1997). O(n^3).
 *
 * <p>U and V take [0 H; H 0] to a Hamiltonian matrix of order 4n whose lower left block is zero. Its unstable subspace
 * holds the stable one of H. The basis loses isotropy, and then invariance, as eigenvalues approach the imaginary axis;
 * the solver claims no structure, and gives up where invariance is lost.
 */
public final class UrvSubspace extends ReferenceSolver<HamiltonianEigen, HamiltonianEigen.Solution> {
    /** The residual that is accepted, in units of 2n eps |H|. */
    private static final double INVARIANT = 25;

    public UrvSubspace() {
        super(HamiltonianEigen.KIND, "urv-subspace", "subspace", "!near-axis & !badly-scaled");
    }

    @Override
    protected Answer<HamiltonianEigen.Solution> attempt(HamiltonianEigen problem) {
        if (problem.job() == HamiltonianEigen.Job.SCHUR) {
            return Answer.unsupported("gives no Schur form");
        }
        Blocks h = problem.blocks().normalized();
        Urv urv = Urv.of(h);
        ComplexVector values = Spectra.scaled(problem.blocks(), unit -> urv.eigenvalues());
        if (Spectra.touchesAxis(values)) {
            return problem.job() == HamiltonianEigen.Job.VALUES
                    ? Answer.solved(new HamiltonianEigen.Solution(values))
                    : Answer.noSolution();
        }
        Matrix x = basis(urv);
        Matrix image = product(h.matrix(), x);
        Matrix restriction = Blas.adjointProduct(x, image);
        double residual = Norms.frobenius(image.minus(product(x, restriction))) / Norms.frobenius(h.matrix());
        return residual <= INVARIANT * 2 * h.n() * EPS && Spectra.isStable(Eigen.valuesOf(restriction))
                ? Answer.solved(new HamiltonianEigen.Solution(values, x))
                : Answer.gaveUp("the basis has lost invariance");
    }

    /** An orthonormal basis, for a matrix with no imaginary eigenvalue. */
    static Matrix basis(Urv urv) {
        int n = urv.t().rows();
        Matrix zero = Matrices.zeros(n, n);
        // Negated, so that the subspace that is wanted is the stable one.
        Blocks embedding = Structure.HAMILTONIAN.of(
                Matrices.blocks(zero, urv.t(), urv.s(), zero).negate(),
                Matrices.blocks(zero, urv.k(), urv.k().transpose(), zero).negate(),
                Matrices.zeros(2 * n, 2 * n));
        Schur schur = Schur.of(embedding.a());
        Matrix y = StableReordering.basisOf(StructuredSchur.of(
                embedding, schur.reordered(i -> schur.values().get(i).re() < 0)));
        IntFunction<Matrix> quarter = k -> y.block(k * n, (k + 1) * n, 0, 2 * n);
        Matrix spanning = product(urv.u(), Matrices.stacked(quarter.apply(0), quarter.apply(2)))
                .minus(product(urv.v(), Matrices.stacked(quarter.apply(1), quarter.apply(3))));
        return Qr.pivoted(spanning).q().columns(0, n);
    }
}
