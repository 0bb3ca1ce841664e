package org.pencilmark.reference.singular;

import static org.pencilmark.linalg.Precision.EPS;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.pencilmark.api.Matrix;

/** Limited-memory BFGS on matrices. Its line search bisects for the weak Wolfe conditions, which suits near kinks. */
final class Lbfgs {
    private static final int MEMORY = 10;
    private static final int MAX_TRIALS = 40;
    private static final double NO_GAIN = 1e-14;

    /** A point with its cost, which is infinite outside the domain. */
    record Point(Matrix x, double cost, Matrix gradient) {}

    private record Secant(Matrix step, Matrix change, double curvature) {}

    private Lbfgs() {}

    /** Descends on a cost whose rounding errors are absolute, as those of a logarithm are. */
    static Matrix minimize(Function<Matrix, Point> objective, Matrix start, int maxSteps) {
        Deque<Secant> newestFirst = new ArrayDeque<>();
        Point point = objective.apply(start);
        for (int k = 0; k < maxSteps && Double.isFinite(point.cost()); k++) {
            Point next = search(
                    objective,
                    point,
                    inverseHessianTimes(point.gradient(), newestFirst).negate());
            if (point.cost() - next.cost() <= NO_GAIN) {
                return next.x();
            }
            Matrix step = next.x().minus(point.x());
            Matrix change = next.gradient().minus(point.gradient());
            double curvature = Frobenius.dot(step, change);
            if (curvature > EPS * Frobenius.dot(change, change)) {
                newestFirst.addFirst(new Secant(step, change, curvature));
            }
            if (newestFirst.size() > MEMORY) {
                newestFirst.removeLast();
            }
            point = next;
        }
        return point.x();
    }

    /** The two-loop recursion. */
    private static Matrix inverseHessianTimes(Matrix gradient, Deque<Secant> newestFirst) {
        List<Secant> secants = List.copyOf(newestFirst);
        if (secants.isEmpty()) {
            return gradient.times(0.5);
        }
        double[] alpha = new double[secants.size()];
        Matrix r = gradient;
        for (int i = 0; i < alpha.length; i++) {
            Secant secant = secants.get(i);
            alpha[i] = Frobenius.dot(secant.step(), r) / secant.curvature();
            r = r.minus(secant.change().times(alpha[i]));
        }
        Secant newest = secants.get(0);
        r = r.times(newest.curvature() / Frobenius.dot(newest.change(), newest.change()));
        for (int i = alpha.length - 1; i >= 0; i--) {
            Secant secant = secants.get(i);
            r = r.plus(secant.step().times(alpha[i] - Frobenius.dot(secant.change(), r) / secant.curvature()));
        }
        return r;
    }

    /** The last point with sufficient decrease, or the start if there is none. */
    private static Point search(Function<Matrix, Point> objective, Point from, Matrix direction) {
        double slope = Frobenius.dot(from.gradient(), direction);
        Point accepted = from;
        double tooShort = 0;
        double tooLong = Double.POSITIVE_INFINITY;
        double t = 1;
        for (int k = 0; k < MAX_TRIALS && -slope * (t - tooShort) > EPS; k++) {
            Point trial = objective.apply(from.x().plus(direction.times(t)));
            if (trial.cost() <= from.cost() + 1e-4 * t * slope) {
                accepted = trial;
                if (Frobenius.dot(trial.gradient(), direction) >= 0.9 * slope) {
                    break;
                }
                tooShort = t;
            } else {
                tooLong = t;
            }
            t = Double.isInfinite(tooLong) ? 2 * t : (tooShort + tooLong) / 2;
        }
        return accepted;
    }
}
