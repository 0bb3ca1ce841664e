package org.pencilmark.reference.hamiltonian;

import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.hamiltonian.Blocks;
import org.pencilmark.linalg.BreakdownException;

/** The stable subspace and the Hamiltonian Schur form, by {@link SubspaceNewton} from a computed basis. O(n^3). */
public final class RefinedSubspace extends SchurFormSolver {
    private final boolean fromUrv;

    private RefinedSubspace(String id, boolean fromUrv) {
        super(id, "!values");
        this.fromUrv = fromUrv;
    }

    /** Starts from {@link UrvSubspace}. Where that refuses a swap it starts from gees, and its answer says so. */
    public static RefinedSubspace urvNewton() {
        return new RefinedSubspace("urv-newton", true);
    }

    /** Starts from the unstructured Schur form of gees. */
    public static RefinedSubspace schurNewton() {
        return new RefinedSubspace("schur-newton", false);
    }

    @Override
    Answer<StructuredSchur> decompose(Blocks h) {
        if (!fromUrv) {
            return hasImaginaryEigenvalue(h) ? Answer.noSolution() : refined(h, LapackUnstructured.stableBasis(h));
        }
        Urv urv = Urv.of(h);
        if (Spectra.touchesAxis(urv.eigenvalues())) {
            return Answer.noSolution();
        }
        try {
            return refined(h, UrvSubspace.basis(urv));
        } catch (BreakdownException refused) {
            return refined(h, LapackUnstructured.stableBasis(h))
                    .withMessage("started from the unstructured Schur form, since " + refused.getMessage());
        }
    }

    private static Answer<StructuredSchur> refined(Blocks h, Matrix start) {
        SubspaceNewton newton = SubspaceNewton.refine(h, start);
        return Answer.solved(newton.schur()).after(newton.steps());
    }
}
