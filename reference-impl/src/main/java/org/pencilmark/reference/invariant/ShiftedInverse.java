package org.pencilmark.reference.invariant;

import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.invariant.Eigenpair;
import org.pencilmark.linalg.invariant.ScaledPencil;
import org.pencilmark.linalg.invariant.SplitForm;
import org.pencilmark.linalg.invariant.Tall;

/** The operator (A - sigma B)^-1 B, with sigma so little off the start that an exact eigenvalue can be factored. */
final class ShiftedInverse {
    private static final int ROUNDS = 30;
    private static final double SETTLED = 1e-3;

    private final ScaledPencil pencil;
    private final SplitForm.Factored factored;
    private int solves;

    ShiftedInverse(ScaledPencil pencil) {
        this.pencil = pencil;
        SplitForm form = pencil.form();
        double offset = 1e-10 * (pencil.start().abs() + 1e-3 * form.norm(0) / form.norm(1));
        factored = form.factorNear(pencil.start().plus(new Complex(0, offset)));
    }

    /** The problem's x0 as a column, or else a random one. */
    static Matrix startOf(Eigenpair problem) {
        ComplexVector x0 = problem.x0();
        return x0 == null ? Tall.random(problem.size(), 1, 0) : Tall.moderate(x0.asColumn());
    }

    /** One step of inverse iteration from a unit vector, which gives another. */
    Estimate step(Matrix x) {
        solves++;
        Matrix u = factored.solver().solve(pencil.timesB(x));
        return new Estimate(factored.z().plus(Complex.ONE.dividedBy(Tall.dot(x, u))), Tall.unit(u));
    }

    /** Steps until the direction has settled well enough for Newton's method. */
    Estimate approach(Matrix start) {
        Matrix x = Tall.unit(start);
        for (int round = 1; ; round++) {
            Estimate next = step(x);
            double cosine = Tall.dot(x, next.x()).abs();
            if (1 - cosine * cosine <= SETTLED * SETTLED || round == ROUNDS) {
                return next;
            }
            x = next.x();
        }
    }

    int solves() {
        return solves;
    }
}
