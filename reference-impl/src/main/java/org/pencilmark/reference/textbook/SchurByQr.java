package org.pencilmark.reference.textbook;

import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.textbook.Factorization;

/** The Schur form by the QR iteration, after Householder's reduction. */
public final class SchurByQr extends FactorSolver {
    private final Shift shift;

    public SchurByQr(Shift shift) {
        super(Promise.of(
                shift.id(),
                "schur",
                switch (shift) {
                    case FRANCIS, WILKINSON -> "all";
                    case RAYLEIGH, DOUBLE_EXPLICIT -> "none";
                    case NONE -> "separated";
                }));
        this.shift = shift;
    }

    /** The Hessenberg form of A after so many steps without a shift. */
    public static Matrix unshifted(Matrix a, int steps) {
        return new QrIteration(CondensedForms.hessenberg(a), Shift.NONE).after(steps);
    }

    @Override
    Answer<Factorization.Solution> factor(Factorization problem) {
        return new QrIteration(CondensedForms.hessenberg(problem.a()), shift)
                .converge()
                .map(form -> Factorization.Solution.similarity(form.q(), form.t()));
    }
}
