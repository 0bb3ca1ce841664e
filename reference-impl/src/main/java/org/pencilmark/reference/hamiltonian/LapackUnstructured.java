package org.pencilmark.reference.hamiltonian;

import static org.pencilmark.linalg.Precision.EPS;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pencilmark.api.Answer;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Solver;
import org.pencilmark.api.hamiltonian.Blocks;
import org.pencilmark.api.hamiltonian.HamiltonianEigen;
import org.pencilmark.api.hamiltonian.SkewHamiltonianEigen;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.Eigen;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Schur;
import org.pencilmark.reference.ReferenceSolver;

/**
 * LAPACK's geev, or gees with the left half-plane first, on the whole Hamiltonian matrix. Backward stable, but its pairs
 * agree only to rounding and its basis need not be isotropic.
 */
public final class LapackUnstructured extends ReferenceSolver<HamiltonianEigen, HamiltonianEigen.Solution> {
    private static final String ID = "lapack-unstructured";

    public LapackUnstructured() {
        super(HamiltonianEigen.KIND, ID, "!schur", "values | !(imaginary | near-axis)");
    }

    /** geev on a skew-Hamiltonian matrix. */
    public static Solver<SkewHamiltonianEigen, SkewHamiltonianEigen.Solution> skew() {
        return new ReferenceSolver<>(SkewHamiltonianEigen.KIND, ID, "values", "all") {
            @Override
            protected Answer<SkewHamiltonianEigen.Solution> attempt(SkewHamiltonianEigen problem) {
                return problem.job() == SkewHamiltonianEigen.Job.VALUES
                        ? Answer.solved(new SkewHamiltonianEigen.Solution(values(problem.blocks())))
                        : Answer.unsupported("gives no structured Schur form");
            }
        };
    }

    @Override
    protected Answer<HamiltonianEigen.Solution> attempt(HamiltonianEigen problem) {
        return switch (problem.job()) {
            case VALUES -> Answer.solved(new HamiltonianEigen.Solution(values(problem.blocks())));
            case SUBSPACE -> subspace(problem.blocks());
            case SCHUR -> Answer.unsupported("gives no structured Schur form");
        };
    }

    /** An orthonormal basis for the eigenvalues that gees finds in the left half-plane, which must be half of them. */
    public static Matrix stableBasis(Blocks h) {
        return stableBasis(Schur.of(h.matrix()));
    }

    /** As {@link #stableBasis(Blocks)}, from the Schur form of any matrix of even order. */
    public static Matrix stableBasis(Schur schur) {
        int n = schur.values().size() / 2;
        IntPredicate stable = i -> schur.values().get(i).re() < 0;
        long count = IntStream.range(0, 2 * n).filter(stable).count();
        if (count != n) {
            throw new BreakdownException(count + " of the " + 2 * n + " computed eigenvalues are stable");
        }
        return schur.reordered(stable).q().columns(0, n);
    }

    private static ComplexVector values(Blocks blocks) {
        return Spectra.scaled(blocks, unit -> Eigen.valuesOf(unit.matrix()));
    }

    /** Rounding moves a double imaginary eigenvalue by the root of eps, so a smaller real part tells nothing. */
    private static Answer<HamiltonianEigen.Solution> subspace(Blocks h) {
        Schur schur = Schur.of(h.normalized().matrix());
        double doubt = Math.sqrt(EPS) * Norms.frobenius(schur.t());
        return schur.values().stream().anyMatch(z -> Math.abs(z.re()) <= doubt)
                ? Answer.gaveUp("cannot tell whether an eigenvalue is on the imaginary axis")
                : Answer.solved(
                        new HamiltonianEigen.Solution(Spectra.scaled(h, unit -> schur.values()), stableBasis(schur)));
    }
}
