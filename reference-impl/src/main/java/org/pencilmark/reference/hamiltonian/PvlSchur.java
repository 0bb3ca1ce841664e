package org.pencilmark.reference.hamiltonian;

import org.pencilmark.api.Answer;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.hamiltonian.Blocks;
import org.pencilmark.api.hamiltonian.SkewHamiltonianEigen;
import org.pencilmark.api.hamiltonian.Structure;

/**
 * The skew-Hamiltonian Schur form, from the {@link PaigeVanLoan} form and the QR algorithm on its Hessenberg block. The
 * result is exact for a nearby skew-Hamiltonian matrix. O(n^3).
 */
public final class PvlSchur extends StructuredSolver<SkewHamiltonianEigen, SkewHamiltonianEigen.Solution> {
    private final boolean balances;

    public PvlSchur() {
        this("pvl-schur", "all", false);
    }

    private PvlSchur(String id, String accepts, boolean balances) {
        super(SkewHamiltonianEigen.KIND, id, accepts, "all");
        this.balances = balances;
    }

    /** The eigenvalues after {@link SymplecticBalancing}. There is no Schur form, since scaling is not orthogonal. */
    public static PvlSchur balanced() {
        return new PvlSchur("pvl-balanced", "values", true);
    }

    @Override
    protected Answer<SkewHamiltonianEigen.Solution> attempt(SkewHamiltonianEigen problem) {
        Blocks w = problem.blocks();
        if (problem.job() == SkewHamiltonianEigen.Job.VALUES) {
            return Answer.solved(new SkewHamiltonianEigen.Solution(Spectra.scaled(
                    w, unit -> balances ? new SymplecticBalancing(unit).eigenvalues(PvlSchur::values) : values(unit))));
        }
        if (balances) {
            return Answer.unsupported("gives only eigenvalues");
        }
        PaigeVanLoan reduced = PaigeVanLoan.of(w.normalized());
        StructuredSchur schur =
                StructuredSchur.finishing(reduced.u(), reduced.form()).scalb(w.exponent());
        return Answer.solved(new SkewHamiltonianEigen.Solution(
                schur.eigenvalues(), schur.u(), schur.form().matrix()));
    }

    private static ComplexVector values(Blocks w) {
        return Spectra.paired(Structure.SKEW_HAMILTONIAN, PaigeVanLoan.halfSpectrum(w));
    }
}
