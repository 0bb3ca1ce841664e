package org.pencilmark.reference.textbook;

import static org.pencilmark.linalg.Precision.EPS;

import java.util.ArrayList;
import java.util.List;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Hessenberg;

/**
 * The QR iteration on a Hessenberg form A = Q T Q*, by rotations. It works on the last block of T whose subdiagonal has
 * no zero, from row {@code first} to row {@code last}. A step costs O(n^2).
 */
final class QrIteration {
    private static final int STEPS_A_VALUE = 300;
    private static final int UNSHIFTED_STEPS_A_VALUE = 1000;
    private static final int EXCEPTIONAL_PERIOD = 10;

    private final Tableau q;
    private final Tableau t;
    private final Shift shift;
    private final boolean keepsPairs;
    private final double scale;
    private int first;
    private int last;

    QrIteration(Hessenberg form, Shift shift) {
        q = new Tableau(form.q());
        t = new Tableau(form.h());
        this.shift = shift;
        keepsPairs = shift.staysReal() && form.h().isReal() && form.q().isReal();
        scale = form.h().maxAbs();
        last = t.rows() - 1;
    }

    /** Iterates until T is a Schur form. */
    Answer<PowerMethod.Frame> converge() {
        long total = 0;
        int steps = 0;
        while (last > 0) {
            deflate();
            if (first == last || (first == last - 1 && keepsPairs && endsInComplexPair())) {
                last = first - 1;
                steps = 0;
            } else if (steps == (shift == Shift.NONE ? UNSHIFTED_STEPS_A_VALUE : STEPS_A_VALUE)) {
                return Answer.<PowerMethod.Frame>gaveUp("row " + last + " does not deflate in " + steps + " steps")
                        .after(total);
            } else {
                steps++;
                total++;
                step(steps % EXCEPTIONAL_PERIOD == 0);
            }
        }
        return Answer.solved(new PowerMethod.Frame(q.toMatrix(), t.toMatrix())).after(total);
    }

    /** T after so many steps on the whole matrix, with no shift and no deflation. */
    Matrix after(int steps) {
        for (int k = 0; k < steps; k++) {
            explicitStep(Complex.ZERO);
        }
        return t.toMatrix();
    }

    private void deflate() {
        for (first = last; first > 0; first--) {
            double neighbours =
                    t.at(first, first).abs() + t.at(first - 1, first - 1).abs();
            if (t.at(first, first - 1).abs() <= EPS * Math.max(neighbours, scale)) {
                t.set(first, first - 1, Complex.ZERO);
                return;
            }
        }
    }

    /** An exceptional shift breaks the symmetry by which, for one, a permutation stands still. */
    private void step(boolean exceptional) {
        Complex offBeat = t.at(last, last)
                .plus(new Complex(0.75, 0.5).times(t.at(last, last - 1).abs()));
        Complex near = exceptional ? offBeat : nearerEigenvalue();
        Complex far = exceptional
                ? offBeat.conjugate()
                : t.at(last, last).plus(t.at(last - 1, last - 1)).minus(near);
        switch (shift) {
            case NONE -> explicitStep(Complex.ZERO);
            case RAYLEIGH -> explicitStep(exceptional ? offBeat : t.at(last, last));
            case WILKINSON -> explicitStep(near);
            case DOUBLE_EXPLICIT -> {
                boolean single = exceptional
                        || first == last - 1
                        || t.at(last - 1, last - 2).abs() < 1e-8 * scale;
                if (!single) {
                    explicitStep(far);
                }
                explicitStep(near);
            }
            case FRANCIS -> {
                if (first == last - 1) {
                    explicitStep(keepsPairs ? Complex.of(nearerEigenvalue().re()) : nearerEigenvalue());
                } else {
                    implicitStep(near, far);
                }
            }
        }
    }

    /** T - z I = Q R, and then T = R Q + z I. */
    private void explicitStep(Complex z) {
        subtractFromDiagonal(z);
        List<Givens> rotations = new ArrayList<>();
        for (int k = first; k < last; k++) {
            rotations.add(Givens.clear(t, k, k));
        }
        rotations.forEach(this::fromRight);
        subtractFromDiagonal(z.negate());
    }

    /** Turns the first column of (T - y I)(T - z I) to e_1, and chases the bulge that this makes down the subdiagonal. */
    private void implicitStep(Complex y, Complex z) {
        int k = first;
        Complex below = t.at(k + 1, k);
        Complex top = realIfKept(t.at(k, k)
                .minus(y)
                .times(t.at(k, k).minus(z))
                .plus(t.at(k, k + 1).times(below)));
        Complex middle = realIfKept(
                below.times(t.at(k, k).minus(y).plus(t.at(k + 1, k + 1).minus(z))));
        Complex bottom = below.times(t.at(k + 2, k + 1));
        Givens lower = Givens.clearing(k + 1, middle, bottom);
        Givens upper = Givens.clearing(
                k,
                top,
                lower.c().conjugate().times(middle).plus(lower.s().conjugate().times(bottom)));
        for (Givens rotation : List.of(lower, upper)) {
            rotation.fromLeft(t, first);
            fromRight(rotation);
        }
        for (int j = first; j < last - 1; j++) {
            for (int i = Math.min(j + 2, last - 1); i > j; i--) {
                fromRight(Givens.clear(t, i, j));
            }
        }
    }

    private Complex realIfKept(Complex z) {
        return keepsPairs ? Complex.of(z.re()) : z;
    }

    private void fromRight(Givens rotation) {
        rotation.fromRight(t);
        rotation.fromRight(q);
    }

    private void subtractFromDiagonal(Complex z) {
        for (int k = first; k <= last; k++) {
            t.subtract(k, k, z);
        }
    }

    /** Half the difference of the trailing block's diagonal entries. */
    private Complex halfGap() {
        return t.at(last - 1, last - 1).minus(t.at(last, last)).times(0.5);
    }

    private Complex coupling() {
        return t.at(last - 1, last).times(t.at(last, last - 1));
    }

    /** With a margin, so that the discriminant is negative in exact arithmetic too. */
    private boolean endsInComplexPair() {
        return coupling().re() < -(1 + 8 * EPS) * halfGap().re() * halfGap().re();
    }

    private Complex nearerEigenvalue() {
        Complex p = halfGap();
        Complex root = p.times(p).plus(coupling()).sqrt();
        Complex larger = p.conjugate().times(root).re() >= 0 ? p.plus(root) : p.minus(root);
        return larger.isZero()
                ? t.at(last, last)
                : t.at(last, last).minus(coupling().dividedBy(larger));
    }
}
