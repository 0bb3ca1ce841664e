package org.pencilmark.linalg.invariant;

import java.util.List;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.invariant.Eigenpair;

/**
 * The pencil of an {@link Eigenpair} problem, scaled by powers of two so that B and the wanted eigenvalue are of
 * moderate size. With B = I and a moderate start it is the pencil as given.
 *
 * @param form A - z B
 * @param exponent the eigenvalues of the problem are 2^exponent times those of this pencil
 * @param start lambda0, in the unit of this pencil
 */
public record ScaledPencil(Matrix a, Matrix b, SplitForm form, int exponent, Complex start) {
    private static final int MODERATE = 4;
    private static final int WIDEST_GAP = 20;

    public static ScaledPencil of(Eigenpair problem) {
        Matrix givenB = problem.bOrIdentity();
        int ofB = Tall.exponent(givenB);
        int ofA = Tall.exponent(problem.a());
        int natural = ofA < Double.MIN_EXPONENT ? 0 : ofA - ofB;
        int wanted = problem.lambda0().isZero()
                ? natural
                : Math.getExponent(problem.lambda0().abs());
        int clamped = Math.max(natural - WIDEST_GAP, Math.min(natural + WIDEST_GAP, wanted));
        int exponent = Math.abs(clamped) <= MODERATE ? 0 : clamped;
        Matrix a = problem.a().scalb(-ofB - exponent);
        Matrix b = givenB.scalb(-ofB);
        return new ScaledPencil(
                a,
                b,
                SplitForm.polynomial(List.of(a, b.negate())),
                exponent,
                problem.lambda0().scalb(-exponent));
    }

    public Matrix timesB(Matrix x) {
        return form.combination(f -> Complex.of(-f.power())).times(x);
    }
}
