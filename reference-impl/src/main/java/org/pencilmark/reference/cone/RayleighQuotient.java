package org.pencilmark.reference.cone;

import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.cone.ConePencil;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.Definiteness;
import org.pencilmark.linalg.Vectors;

/** R(x) = x'A x / x'B x, for a linear pencil on the nonnegative orthant. Sparse matrices stay sparse. */
record RayleighQuotient(Matrix a, Matrix b) {

    /** Bounds on R over all real x. */
    record Range(double low, double high) {}

    static RayleighQuotient of(PencilModel model) {
        return new RayleighQuotient(model.pencil().a(), model.pencil().b());
    }

    /** Why the methods that rest on R cannot take a pencil, if they cannot. */
    static Optional<String> obstacle(ConePencil pencil) {
        if (pencil.degree() != 1 || pencil.free().length > 0) {
            return Optional.of("the pencil must be linear, with no free index");
        }
        return Definiteness.isPositive(pencil.b()) ? Optional.empty() : Optional.of("B must be positive definite");
    }

    /** The unit vector that comes nearest to being a solution: the first to maximize min_j (a_ii b_ji - a_ji b_ii). */
    double[] canonicalStart() {
        double[] least = new double[a.rows()];
        b.scaleColumns(a.diagonal().re())
                .minus(a.scaleColumns(b.diagonal().re()))
                .forEachNonzero((j, i, entry) -> least[i] = Math.min(least[i], entry));
        int best = 0;
        for (int i = 1; i < least.length; i++) {
            best = least[i] > least[best] ? i : best;
        }
        return Vectors.unit(least.length, best);
    }

    /** The t in (0, 1] that maximizes R(x + t d), for symmetric matrices. */
    double exactStep(double lambda, double[] x, double[] d) {
        double[] bx = b.times(x);
        double[] bd = b.times(d);
        double a1 = Vectors.dot(d, Vectors.plus(a.times(x), -lambda, bx));
        double a2 = Vectors.dot(d, Vectors.plus(a.times(d), -lambda, bd));
        double b0 = Vectors.dot(x, bx);
        double b1 = Vectors.dot(d, bx);
        double b2 = Vectors.dot(d, bd);
        DoubleUnaryOperator gain = t -> t * (2 * a1 + a2 * t) / (b0 + t * (2 * b1 + b2 * t));

        // The roots of the derivative's numerator, each from the formula in which nothing cancels.
        double quadratic = a2 * b1 - a1 * b2;
        double linear = a2 * b0;
        double half = -(linear + Math.copySign(Math.sqrt(linear * linear - 4 * quadratic * a1 * b0), linear)) / 2;
        double best = 1;
        for (double t : new double[] {half / quadratic, a1 * b0 / half}) {
            if (t > 0 && t < 1 && gain.applyAsDouble(t) > gain.applyAsDouble(best)) {
                best = t;
            }
        }
        return best;
    }

    /**
     * The range of R, from outside and to a thousandth of its largest modulus, for a positive definite B. Bisection on
     * definiteness needs no dense eigenproblem.
     */
    Range range() {
        double bound = Math.max(a.maxAbs() / b.maxAbs(), Double.MIN_NORMAL);
        while (!(isBelow(bound) && isAbove(-bound))) {
            bound *= 2;
            if (Double.isInfinite(bound)) {
                throw new BreakdownException("B is too nearly singular to bound the Rayleigh quotient");
            }
        }
        return new Range(tighten(-bound, this::isAbove), tighten(bound, this::isBelow));
    }

    /** Whether R is below a value everywhere. */
    boolean isBelow(double value) {
        return Definiteness.isPositive(b.times(value).minus(a));
    }

    boolean isAbove(double value) {
        return Definiteness.isPositive(a.minus(b.times(value)));
    }

    private static double tighten(double bound, DoublePredicate holds) {
        double valid = bound;
        double step = -bound;
        for (int halving = 0; halving < 12; halving++, step /= 2) {
            valid += holds.test(valid + step) ? step : 0;
        }
        return valid;
    }
}
