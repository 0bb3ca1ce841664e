package org.pencilmark.reference.hamiltonian;

import org.pencilmark.api.Answer;
import org.pencilmark.api.Status;
import org.pencilmark.api.hamiltonian.Blocks;
import org.pencilmark.api.hamiltonian.HamiltonianEigen;

/** A method for the Hamiltonian Schur form, which also gives the eigenvalues and the stable subspace. */
abstract class SchurFormSolver extends StructuredSolver<HamiltonianEigen, HamiltonianEigen.Solution> {
    SchurFormSolver(String id, String accepts) {
        super(HamiltonianEigen.KIND, id, accepts, "all");
    }

    /** The form with a stable T, or no solution, for a matrix with entries of about 1. */
    abstract Answer<StructuredSchur> decompose(Blocks h);

    @Override
    protected final Answer<HamiltonianEigen.Solution> attempt(HamiltonianEigen problem) {
        Blocks h = problem.blocks();
        Answer<StructuredSchur> answer = decompose(h.normalized());
        if (answer.status() == Status.NO_SOLUTION && problem.job() == HamiltonianEigen.Job.VALUES) {
            return Answer.gaveUp("an eigenvalue is imaginary, so there is no Schur form to read the others from");
        }
        return answer.map(unit -> unit.scalb(h.exponent())).map(schur -> switch (problem.job()) {
            case VALUES -> new HamiltonianEigen.Solution(schur.eigenvalues());
            case SUBSPACE -> new HamiltonianEigen.Solution(schur.eigenvalues(), schur.basis());
            case SCHUR ->
                new HamiltonianEigen.Solution(
                        schur.eigenvalues(), schur.u(), schur.form().matrix());
        });
    }

    /** Whether there is no stable subspace. Only a method with exact pairs can tell. */
    static boolean hasImaginaryEigenvalue(Blocks h) {
        return Spectra.touchesAxis(Urv.eigenvaluesOf(h));
    }
}
